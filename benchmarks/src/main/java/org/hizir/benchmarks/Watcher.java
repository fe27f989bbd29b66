package org.hizir.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Follows the live stream as a console does: after a cut, it waits a moment and connects again. */
final class Watcher implements AutoCloseable {
    private static final long RETRY_NANOS = 1_500_000_000L;

    final AtomicLong casesOpened = new AtomicLong();
    private final AtomicLong longestNanos = new AtomicLong();
    private volatile long heardNanos = System.nanoTime();
    private volatile boolean open = true;

    Watcher(URI centre, String token) {
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest request = HttpRequest.newBuilder(centre.resolve("/api/v1/events"))
                .header("Authorization", "Bearer " + token)
                .build();
        Thread thread = new Thread(() -> {
            while (open) {
                try (Stream<String> lines =
                        http.send(request, HttpResponse.BodyHandlers.ofLines()).body()) {
                    lines.takeWhile(line -> open)
                            .filter(line -> line.startsWith("data:"))
                            .forEach(this::hear);
                } catch (IOException | UncheckedIOException | InterruptedException cut) {
                    // The silence is what is measured.
                }
                LockSupport.parkNanos(RETRY_NANOS);
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void hear(String line) {
        longestNanos.accumulateAndGet(System.nanoTime() - heardNanos, Math::max);
        heardNanos = System.nanoTime();
        casesOpened.addAndGet(line.contains("case.opened") ? 1 : 0);
    }

    /** In seconds, since this was last asked. */
    double takeLongestSilence() {
        return Math.max(longestNanos.getAndSet(0), System.nanoTime() - heardNanos) / 1e9;
    }

    @Override
    public void close() {
        open = false;
    }
}
