package org.hizir.telemetry;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a receiver said, before anyone has judged it: its place may be 0,0 or not a number, and its clock wrong.
 *
 * @param course in degrees from north; it and the speed are null if unknown
 */
public record Reading(
        Instant time,
        double lat,
        double lon,
        @Nullable Double speedKmh,
        @Nullable Double course) {
    public static final double KMH_PER_KNOT = 1.852;
    public static final double KMH_PER_METER_PER_SECOND = 3.6;

    private static final Instant LAST_TIME = Instant.parse("9999-12-31T23:59:59Z");

    /** Devices write -1, or nothing that is a number, for what they do not know. */
    public Reading {
        time = time.isBefore(Instant.EPOCH)
                ? Instant.EPOCH
                : time.isAfter(LAST_TIME) ? LAST_TIME : time.truncatedTo(ChronoUnit.MILLIS);
        speedKmh = speedKmh != null && speedKmh >= 0 && Double.isFinite(speedKmh) ? speedKmh : null;
        course = course != null && course >= 0 && course <= 360 ? course : null;
    }
}
