package org.hizir.server.records.replay;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What units did in a span of time.
 *
 * @param stepSeconds how far apart the points are, which grows with the span and the number of units
 */
record Replay(Instant from, Instant to, long stepSeconds, List<UnitTrack> tracks) {
    /** Each of {@code points} is Unix seconds, latitude, longitude and km/h, which is -1 if unknown. */
    record UnitTrack(
            String unit, List<List<Double>> points, List<Stop> stops, List<ReplayStep> steps, List<Aboard> crew) {}

    record Stop(Instant from, Instant to, double lat, double lon) {}

    /** {@code step} is one of a mission's, or {@code assigned}. */
    record ReplayStep(
            String unit,
            @JsonProperty("case") long caseId,
            long mission,
            String protocolNumber,
            String step,
            Instant time) {}

    record Aboard(String unit, String name, @Nullable String title, Instant startsAt, Instant endsAt) {}
}
