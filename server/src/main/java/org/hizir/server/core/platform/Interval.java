package org.hizir.server.core.platform;

import java.time.Duration;

/** Tells when a stretch of real time has passed since it last said so. */
public final class Interval {
    private final long nanos;
    private long last = System.nanoTime();

    public Interval(Duration length) {
        nanos = length.toNanos();
    }

    public boolean isDue() {
        long now = System.nanoTime();
        if (now - last < nanos) {
            return false;
        }
        last = now;
        return true;
    }
}
