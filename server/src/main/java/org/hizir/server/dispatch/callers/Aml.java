package org.hizir.server.dispatch.callers;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hizir.base.Point;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** Reads an Advanced Mobile Location text, version 1 or 2. The two give {@code lt} and {@code lg} different meanings. */
final class Aml {
    record HandsetFix(
            double lat,
            double lon,
            @Nullable Integer accuracyMeters,
            @Nullable Instant time) {}

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,12}(\\.\\d+)?");
    private static final DateTimeFormatter TIME_OF_POSITIONING =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Aml() {}

    /** Empty if the handset says that it has no fix. */
    static Optional<HandsetFix> read(String text) {
        Map<String, String> fields = new HashMap<>();
        for (String pair : text.strip().split(";", -1)) {
            String[] keyAndValue = pair.split("=", 2);
            fields.putIfAbsent(keyAndValue[0].strip(), keyAndValue.length == 2 ? keyAndValue[1].strip() : "");
        }
        return switch (fields.getOrDefault("A\"ML", "")) {
            case "1" ->
                toFix(
                        fields.get("lt"),
                        fields.get("lg"),
                        fields.get("rd"),
                        readPositioningTime(fields.getOrDefault("top", "")),
                        "N".equals(fields.get("pm")));
            case "2" -> readSecondVersion(fields);
            default -> throw new InvalidField("aml", "must start with A\"ML=1 or A\"ML=2");
        };
    }

    private static Optional<HandsetFix> readSecondVersion(Map<String, String> fields) {
        if (fields.getOrDefault("lo", "").isEmpty()) {
            return Optional.empty();
        }
        String[] place = Arrays.copyOf(fields.getOrDefault("lo", "").split(",", -1), 3);
        // et is when the call was made, and lt the seconds from then to the fix.
        Instant time = findNumber(fields.get("et"))
                .map(called -> Instant.ofEpochSecond(
                        Math.round(called + findNumber(fields.get("lt")).orElse(0.0))))
                .orElse(null);
        return toFix(place[0], place[1], place[2], time, false);
    }

    private static Optional<HandsetFix> toFix(
            @Nullable String north,
            @Nullable String east,
            @Nullable String radius,
            @Nullable Instant time,
            boolean noFix) {
        if (noFix) {
            return Optional.empty();
        }
        double lat = findNumber(north)
                .filter(Point::isLatitude)
                .orElseThrow(() -> new InvalidField("aml", "has no sound latitude"));
        double lon = findNumber(east)
                .filter(Point::isLongitude)
                .orElseThrow(() -> new InvalidField("aml", "has no sound longitude"));
        // A radius of zero means that it is unknown.
        Integer accuracy = findNumber(radius)
                .filter(meters -> meters > 0)
                .map(meters -> (int) Math.ceil(meters))
                .orElse(null);
        return lat == 0 && lon == 0 ? Optional.empty() : Optional.of(new HandsetFix(lat, lon, accuracy, time));
    }

    private static Optional<Double> findNumber(@Nullable String text) {
        return Optional.ofNullable(text)
                .map(String::strip)
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf);
    }

    private static @Nullable Instant readPositioningTime(String text) {
        try {
            return TIME_OF_POSITIONING.parse(text, Instant::from);
        } catch (DateTimeException unknown) {
            return null;
        }
    }
}
