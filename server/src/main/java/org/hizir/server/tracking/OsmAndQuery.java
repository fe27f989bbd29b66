package org.hizir.server.tracking;

import java.time.DateTimeException;
import java.time.Instant;
import org.hizir.server.platform.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A fix in the OsmAnd protocol, as it was written. Whatever it says gives a fix: what cannot be read becomes unknown or
 * implausible, because a phone that is refused sends the same fix for ever.
 */
record OsmAndQuery(
        String lat,
        String lon,
        @Nullable String timestamp,
        @Nullable String knots,
        @Nullable String bearing) {
    private static final double KMH_PER_KNOT = 1.852;

    /** As seconds this is the year 5138, and as milliseconds 1973, so it tells the two apart. */
    private static final double LEAST_MILLISECONDS = 1e11;

    Fix toFix(String unit, Instant now) {
        double kmh = toNumber(knots) * KMH_PER_KNOT;
        double course = toNumber(bearing);
        return new Fix(
                unit,
                timestamp == null || timestamp.isBlank() ? now : toTime(timestamp),
                toNumber(lat),
                toNumber(lon),
                kmh >= 0 && Double.isFinite(kmh) ? kmh : null,
                course >= 0 && course <= 360 ? course : null);
    }

    private static double toNumber(@Nullable String text) {
        try {
            return text == null ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException unreadable) {
            return Double.NaN;
        }
    }

    private static Instant toTime(String text) {
        double number = toNumber(text);
        long millis = Double.isNaN(number)
                ? isoToMillis(text)
                : Math.round(number < LEAST_MILLISECONDS ? number * 1000 : number);
        return Instant.ofEpochMilli(Math.max(0, Math.min(millis, Sql.LAST_TIME.toEpochMilli())));
    }

    private static long isoToMillis(String text) {
        try {
            return Instant.parse(text).toEpochMilli();
        } catch (DateTimeException | ArithmeticException unreadable) {
            return 0;
        }
    }
}
