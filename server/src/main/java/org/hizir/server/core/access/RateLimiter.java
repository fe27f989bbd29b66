package org.hizir.server.core.access;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.hizir.server.core.api.Refusal;

/** Lets each key do a burst of things, and from then on one at a steady pace. It is kept in memory, for this node alone. */
final class RateLimiter {
    private static final int MOST_KEYS = 100_000;

    private final long stepNanos;
    private final long burstNanos;
    private final LongSupplier nanos;
    /** When each key will have its whole burst again. The longest unused comes first. */
    private final Map<String, Long> restedAt = new LinkedHashMap<>(16, 0.75f, true);

    RateLimiter(int burst, Duration step, LongSupplier nanos) {
        this.stepNanos = step.toNanos();
        this.burstNanos = burst * stepNanos;
        this.nanos = nanos;
    }

    /** Uses up one of the key's turns, or refuses and says how long to wait. */
    synchronized void take(String key, String what) {
        long now = nanos.getAsLong();
        long owed = Math.max(0, restedAt.getOrDefault(key, now) - now) + stepNanos;
        if (owed > burstNanos) {
            throw Refusal.tooMany(what, TimeUnit.NANOSECONDS.toSeconds(owed - burstNanos) + 1);
        }
        restedAt.put(key, now + owed);
        if (restedAt.size() > MOST_KEYS) {
            restedAt.remove(restedAt.keySet().iterator().next());
        }
    }

    synchronized void giveBack(String key) {
        restedAt.computeIfPresent(key, (same, time) -> time - stepNanos);
    }
}
