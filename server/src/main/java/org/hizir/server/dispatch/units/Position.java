package org.hizir.server.dispatch.units;

import java.time.Instant;
import org.hizir.base.Point;
import org.hizir.maps.routing.Origin;
import org.hizir.server.resources.fleet.Station;
import org.hizir.server.resources.tracking.Fix;
import org.jspecify.annotations.Nullable;

/** Where a unit is taken to be: at its newest fix, or at its station with no {@code time} until it has sent one. */
public record Position(
        double lat,
        double lon,
        @Nullable Instant time,
        @Nullable Double speedKmh,
        @Nullable Double course) {
    /** Below this, a receiver's course is noise. */
    private static final double MOVING_KMH = 5;

    static Position of(@Nullable Fix fix, Station station) {
        return fix == null
                ? new Position(station.lat(), station.lon(), null, null, null)
                : new Position(fix.lat(), fix.lon(), fix.time(), fix.speedKmh(), fix.course());
    }

    public Point point() {
        return new Point(lat, lon);
    }

    /** Goes by the fix alone: a recent change of status says nothing of where the unit is. */
    boolean isStaleAt(Instant now) {
        return time == null || time.plus(Fix.STALE_AFTER).isBefore(now);
    }

    public Origin asOriginAt(Instant now) {
        boolean moving = speedKmh != null && speedKmh >= MOVING_KMH && !isStaleAt(now);
        return new Origin(point(), moving ? course : null);
    }
}
