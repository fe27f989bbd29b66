package org.hizir.server.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/** Checks for the constructors of what people send, so that an invalid record cannot exist. */
public final class Field {
    public static final int NAME_LENGTH = 200;
    public static final int ADDRESS_LENGTH = 1000;
    public static final int NOTE_LENGTH = 10_000;

    /** How far another device's clock may run ahead of the centre's. */
    public static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(2);

    /** Nothing was dispatched or tracked before this. An earlier time is a slip, or a clock that was never set. */
    public static final Instant EARLIEST_TIME = Instant.parse("2000-01-01T00:00:00Z");

    private static final int ID_LENGTH = 64;
    private static final int LIST_LENGTH = 200;
    private static final Pattern FIT_FOR_URL = Pattern.compile("[^./\\\\;%\\p{Cc}][^/\\\\;%\\p{Cc}]*");

    private Field() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidField(field, "is needed");
        }
        return value;
    }

    public static <T> List<T> list(String field, @Nullable List<T> items) {
        List<T> given = required(field, items);
        if (given.stream().anyMatch(Objects::isNull)) {
            throw new InvalidField(field, "cannot hold null");
        }
        return List.copyOf(given);
    }

    /** A list that is left out is an empty one. */
    public static <T> List<T> optionalList(String field, @Nullable List<T> items) {
        List<T> given = list(field, requireNonNullElse(items, List.of()));
        if (given.size() > LIST_LENGTH) {
            throw new InvalidField(field, "must have at most " + LIST_LENGTH + " items");
        }
        return given;
    }

    /** Refuses a number outside the range. Null passes. */
    public static void within(String field, @Nullable Number value, int least, int most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new InvalidField(field, "must be from " + least + " to " + most + ", not " + value);
        }
    }

    public static void optionalPlace(@Nullable Double lat, @Nullable Double lon) {
        if (lat != null || lon != null) {
            place(lat, lon);
        }
    }

    public static String text(String field, @Nullable String value, int maxLength) {
        return required(field, optionalText(field, value, maxLength));
    }

    /** Trims the text. Blank text is no text. */
    public static @Nullable String optionalText(String field, @Nullable String value, int maxLength) {
        if (value == null || value.isBlank()) {
            return null;
        }
        if (value.length() > maxLength) {
            throw new InvalidField(field, "must have at most " + maxLength + " characters, not " + value.length());
        }
        if (!UTF_8.newEncoder().canEncode(value) || value.indexOf(0) >= 0) {
            throw new InvalidField(field, "holds a character that is not text");
        }
        return value.strip();
    }

    public static String id(String field, @Nullable String value) {
        String id = text(field, value, ID_LENGTH);
        if (!FIT_FOR_URL.matcher(id).matches()) {
            throw new InvalidField(field, "cannot hold / \\ ; or %, or start with a full stop");
        }
        return id;
    }

    public static void place(@Nullable Double lat, @Nullable Double lon) {
        if (!Point.isLatitude(required("lat", lat))) {
            throw new InvalidField("lat", "must be between -90 and 90, not " + lat);
        }
        if (!Point.isLongitude(required("lon", lon))) {
            throw new InvalidField("lon", "must be between -180 and 180, not " + lon);
        }
        if (Double.valueOf(0).equals(lat) && Double.valueOf(0).equals(lon)) {
            throw new InvalidField("lat", "and lon are both 0, which stands for a missing place");
        }
    }

    /** When something happened, to the second: the time that was given, or else now. */
    public static Instant happenedAt(@Nullable Instant time, Instant now) {
        if (time == null) {
            return now;
        }
        if (time.isAfter(now.plus(CLOCK_TOLERANCE))) {
            throw new InvalidField("time", "is in the future. The centre's time is " + now);
        }
        if (time.isBefore(EARLIEST_TIME)) {
            throw new InvalidField("time", "must be in the year 2000 or later");
        }
        return time.truncatedTo(ChronoUnit.SECONDS);
    }

    /** An id in the body may be left out, but may not contradict the one in the path. */
    public static String sameId(String inPath, @Nullable String inBody) {
        if (inBody != null && !inBody.equals(inPath)) {
            throw new InvalidField("id", "cannot be changed");
        }
        return inPath;
    }
}
