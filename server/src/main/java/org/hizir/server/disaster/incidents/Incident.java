package org.hizir.server.disaster.incidents;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An event with many casualties.
 *
 * @param caseId the case to which units are sent to work at the scene
 * @param chosenCommander the unit that was given the command of the scene, in place of the first to arrive
 */
record Incident(
        long id,
        String name,
        double lat,
        double lon,
        @JsonProperty("case") long caseId,
        @JsonIgnore @Nullable String chosenCommander,
        LiveRule rule,
        boolean carryT3,
        Instant openedAt,
        @Nullable Instant closedAt) {

    enum LiveRule {
        mostUrgent,
        saveMost
    }

    record TriagePoint(long id, long incident, String name, double lat, double lon) {}

    Incident requireOpen() {
        if (closedAt != null) {
            throw new Refusal(ProblemCode.incidentClosed, "Incident " + id + " is closed");
        }
        return this;
    }
}
