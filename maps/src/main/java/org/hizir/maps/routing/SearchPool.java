package org.hizir.maps.routing;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Lends searches. Each is as large as the map and keeps a core busy, so there is at most one for each core. */
final class SearchPool {
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);
    private final Deque<Search.Memory> idle = new ConcurrentLinkedDeque<>();

    <T> T search(Costs costs, Turns turns, Function<Search, T> use) {
        cores.acquireUninterruptibly();
        try {
            Search.Memory memory = idle.poll();
            if (memory == null) {
                memory = new Search.Memory(costs.conditions.arcs.count());
            }
            T result = use.apply(new Search(memory, costs, turns));
            idle.push(memory);
            return result;
        } finally {
            cores.release();
        }
    }
}
