package org.hizir.telemetry.trackers;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.hizir.telemetry.DeviceValues;
import org.hizir.telemetry.Reading;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * What a tracker app sent. Whatever it says gives a message: what cannot be read becomes unknown or implausible, because
 * a phone that is refused sends the same message for ever.
 *
 * @param key the unit's tracker key, if the message itself names it
 * @param readings none for a message of a type that we do not use
 * @param emergency whether its SOS button was pressed
 */
public record TrackerMessage(@Nullable String key, List<Reading> readings, boolean emergency) {
    /** The query of the OsmAnd protocol, as Traccar Client also sends it. Its speed is in knots. */
    public static TrackerMessage ofQuery(Function<String, @Nullable String> parameter, Instant now) {
        String lat = parameter.apply("lat");
        String lon = parameter.apply("lon");
        var reading = new Reading(
                toTime(parameter.apply("timestamp"), now),
                DeviceValues.toNumber(lat),
                DeviceValues.toNumber(lon),
                DeviceValues.toNumber(parameter.apply("speed")) * Reading.KMH_PER_KNOT,
                DeviceValues.toNumber(either(parameter.apply("bearing"), parameter.apply("heading"))));
        return new TrackerMessage(
                either(parameter.apply("id"), parameter.apply("deviceid")),
                lat == null && lon == null ? List.of() : List.of(reading),
                "sos".equals(parameter.apply("alarm")));
    }

    /** Traccar Client's JSON, whose speed is in metres a second, or OwnTracks', whose speed is in km/h. */
    public static TrackerMessage ofJson(byte[] body, Instant now) {
        JsonNode root = parse(body);
        if (root.has("location")) {
            List<JsonNode> locations = oneOrMany(root.get("location"));
            return new TrackerMessage(
                    text(root.path("device_id")),
                    locations.stream()
                            .filter(location -> location.has("coords"))
                            .map(location -> ofTraccar(location, now))
                            .toList(),
                    locations.stream()
                            .anyMatch(location -> "sos".equals(text(location.at("/extras/alarm")))
                                    || "sos".equals(text(location.path("alarm")))));
        }
        return new TrackerMessage(
                null,
                oneOrMany(root).stream()
                        .filter(message -> "location".equals(text(message.path("_type"))))
                        .map(message -> new Reading(
                                toTime(text(message.path("tst")), now),
                                number(message, "lat"),
                                number(message, "lon"),
                                number(message, "vel"),
                                number(message, "cog")))
                        .toList(),
                false);
    }

    private static Reading ofTraccar(JsonNode location, Instant now) {
        JsonNode coords = location.get("coords");
        return new Reading(
                toTime(text(location.path("timestamp")), now),
                number(coords, "latitude"),
                number(coords, "longitude"),
                number(coords, "speed") * Reading.KMH_PER_METER_PER_SECOND,
                number(coords, "heading"));
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JsonMapper.shared().readTree(body);
        } catch (JacksonException unreadable) {
            return MissingNode.getInstance();
        }
    }

    private static List<JsonNode> oneOrMany(JsonNode node) {
        return node.isArray() ? node.valueStream().toList() : List.of(node);
    }

    private static @Nullable String text(JsonNode node) {
        return node.isString() || node.isNumber() ? node.asString() : null;
    }

    private static double number(JsonNode parent, String name) {
        return DeviceValues.toNumber(text(parent.path(name)));
    }

    private static Instant toTime(@Nullable String text, Instant now) {
        return text == null || text.isBlank()
                ? now
                : DeviceValues.findTime(text).orElse(Instant.EPOCH);
    }

    private static @Nullable String either(@Nullable String first, @Nullable String second) {
        return first == null ? second : first;
    }
}
