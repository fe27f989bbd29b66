package org.hizir.server.resources.tracking;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;

/** The rules by which a fix is believed. */
final class Plausibility {

    /** GPS counts weeks in ten bits, and old receivers lose the carry. */
    private static final Duration WEEK_ROLLOVER = Duration.ofDays(7 * 1024);

    /** Short, because a fix from the future holds the unit's marker until its time comes. */
    private static final Duration CLOCK_TOLERANCE = Duration.ofSeconds(30);

    private static final double TOP_SPEED_METERS_PER_SECOND = 250 / 3.6;
    private static final double RECEIVER_ERROR_METERS = 200;

    private Plausibility() {}

    static Fix mendRollover(Fix fix, Instant now) {
        Instant time = fix.time();
        while (time.isAfter(Field.EARLIEST_TIME.minus(WEEK_ROLLOVER))
                && !time.plus(WEEK_ROLLOVER).isAfter(now.plus(CLOCK_TOLERANCE))) {
            time = time.plus(WEEK_ROLLOVER);
        }
        return fix.at(time);
    }

    /** What is wrong with the fix in itself. */
    static Optional<Verdict> findDoubt(Fix fix, Instant now) {
        if (!Point.isLatitude(fix.lat()) || !Point.isLongitude(fix.lon()) || (fix.lat() == 0 && fix.lon() == 0)) {
            return Optional.of(Verdict.noPlace);
        }
        if (fix.time().isAfter(now.plus(CLOCK_TOLERANCE)) || fix.time().isBefore(Field.EARLIEST_TIME)) {
            return Optional.of(Verdict.wrongClock);
        }
        return Optional.empty();
    }

    /** Whether one vehicle can have been at both. */
    static boolean agree(Fix one, Fix other) {
        double seconds = Duration.between(one.time(), other.time()).abs().toMillis() / 1000.0;
        return one.point().metersTo(other.point()) <= RECEIVER_ERROR_METERS + seconds * TOP_SPEED_METERS_PER_SECOND;
    }
}
