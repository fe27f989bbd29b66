package org.hizir.maps.routing;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Lends searches. Each is as large as the map and keeps a core busy, so there is at most one for each core. */
final class SearchPool {
    private final Arcs arcs;
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
    private final Deque<BackwardSearch> idle = new ConcurrentLinkedDeque<>();

    SearchPool(Arcs arcs) {
        this.arcs = arcs;
    }

    <T> T searchFrom(Anchor place, Function<BackwardSearch, T> use) {
        cores.acquireUninterruptibly();
        try {
            BackwardSearch search = idle.poll();
            if (search == null) {
                search = new BackwardSearch(arcs);
            }
            search.start(place);
            T result = use.apply(search);
            idle.push(search);
            return result;
        } finally {
            cores.release();
        }
    }
}
