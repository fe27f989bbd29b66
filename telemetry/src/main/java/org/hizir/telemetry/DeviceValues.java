package org.hizir.telemetry;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads numbers and times leniently, as devices write them in many ways. */
public final class DeviceValues {
    /** As seconds this is the year 5138, and as milliseconds 1973, so it tells the two apart. */
    private static final double LEAST_MILLISECONDS = 1e11;

    private static final DateTimeFormatter ISO_IN_UTC = DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC);

    private DeviceValues() {}

    /** Gives NaN for a number that is missing or unreadable. */
    public static double toNumber(@Nullable String text) {
        try {
            return text == null ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException unreadable) {
            return Double.NaN;
        }
    }

    /** Reads Unix seconds or milliseconds, or ISO 8601, which is in UTC unless it says otherwise. */
    public static Optional<Instant> findTime(String text) {
        double number = toNumber(text);
        try {
            return Optional.of(
                    Double.isNaN(number)
                            ? ISO_IN_UTC.parse(text.strip().replace(' ', 'T'), Instant::from)
                            : Instant.ofEpochMilli(Math.round(number < LEAST_MILLISECONDS ? number * 1000 : number)));
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }
}
