package org.hizir.server.records.evidence;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.missions.Ending;
import org.hizir.server.dispatch.missions.Timeline;
import org.hizir.server.resources.tracking.FixSource;
import org.hizir.server.vehicles.supervision.StepChecks;
import org.jspecify.annotations.Nullable;

/**
 * The data behind an evidence file. It holds no patient's form and no note, as it leaves the centre.
 *
 * @param journalHead the newest journal entry when it was made, which ties it to the centre's chain
 * @param fixesHold whether every fix here is as it was sealed into the journal
 */
record Evidence(
        @JsonProperty("case") long caseId,
        Instant madeAt,
        String madeBy,
        boolean madeUp,
        Reason reason,
        Priority priority,
        @Nullable String address,
        @Nullable Double lat,
        @Nullable Double lon,
        Instant openedAt,
        Instant recordedAt,
        boolean paper,
        List<CallTimes> calls,
        List<MissionEvidence> missions,
        List<Link> journal,
        Link journalHead,
        boolean fixesHold) {
    record CallTimes(
            long id,
            Instant arrivedAt,
            @Nullable Instant answeredAt,
            @Nullable String recording) {}

    /** {@code times} are as they were reported, and {@code received} when the centre heard of each. */
    record MissionEvidence(
            String protocolNumber,
            String unit,
            Timeline times,
            Timeline received,
            @Nullable Instant acknowledgedAt,
            @Nullable Ending ending,
            List<String> crew,
            List<StepChecks.StepCheck> checks,
            List<StoredFix> fixes) {}

    record StoredFix(
            Instant time,
            double lat,
            double lon,
            @Nullable Double speedKmh,
            @Nullable Double course,
            FixSource source,
            Instant receivedAt,
            long seal) {
        Point point() {
            return new Point(lat, lon);
        }
    }

    record Link(long seq, Instant time, String actor, String action, String subject, String hash) {}
}
