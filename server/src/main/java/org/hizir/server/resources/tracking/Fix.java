package org.hizir.server.resources.tracking;

import java.time.Duration;
import java.time.Instant;
import org.hizir.base.Point;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;

/** Where a unit was. {@code course} is in degrees from north; either it or the speed may be unknown. */
public record Fix(
        String unit,
        Instant time,
        double lat,
        double lon,
        @Nullable Double speedKmh,
        @Nullable Double course) {
    /** A unit whose newest fix is older than this may be somewhere else by now. */
    public static final Duration STALE_AFTER = Duration.ofMinutes(2);

    public static Fix of(String unit, Reading reading) {
        return new Fix(unit, reading.time(), reading.lat(), reading.lon(), reading.speedKmh(), reading.course());
    }

    /** Read without reflection, as this runs thousands of times a second. */
    static Fix read(ResultRow row) {
        return new Fix(
                row.text("unit"),
                row.time("time"),
                row.decimal("lat"),
                row.decimal("lon"),
                row.decimalOrNull("speed_kmh"),
                row.decimalOrNull("course"));
    }

    public Point point() {
        return new Point(lat, lon);
    }

    Fix at(Instant corrected) {
        return new Fix(unit, corrected, lat, lon, speedKmh, course);
    }
}
