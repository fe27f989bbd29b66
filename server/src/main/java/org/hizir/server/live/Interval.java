package org.hizir.server.live;

import java.time.Duration;

/** Tells when a stretch of real time has passed since it last said so. */
final class Interval {
    private final long nanos;
    private long last = System.nanoTime();

    Interval(Duration length) {
        nanos = length.toNanos();
    }

    boolean isDue() {
        long now = System.nanoTime();
        if (now - last < nanos) {
            return false;
        }
        last = now;
        return true;
    }
}
