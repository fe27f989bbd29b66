package org.hizir.server.disaster.incidents;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.hizir.base.Turkish;
import org.hizir.planning.triage.Triage;
import org.hizir.server.core.api.Field;
import org.jspecify.annotations.Nullable;

/**
 * A casualty as the board shows them, with nothing that tells who they are.
 *
 * @param triage null until somebody has assessed them
 * @param deathToConfirm the signs or a morgue's read point to a death that no person has confirmed
 * @param rpm at {@code assessedAt}
 * @param placeId the triage point's, unit's or hospital's id, or the morgue's name
 * @param caseId the case that was last opened to fetch them
 */
record Casualty(
        long id,
        String tag,
        @Nullable Long incident,
        @Nullable Triage triage,
        boolean deathToConfirm,
        @Nullable Integer rpm,
        @Nullable Instant assessedAt,
        Instant firstSeenAt,
        @Nullable Double lat,
        @Nullable Double lon,
        Whereabouts place,
        @Nullable String placeId,
        @JsonProperty("case") @Nullable Long caseId) {

    /**
     * A casualty, with the values that are worked out from their record.
     *
     * @param estimatedRpm the score less one point for every two hours since. It is never 0
     * @param hospital its id, once admitted
     */
    record CasualtyView(
            @JsonUnwrapped Casualty casualty,
            @Nullable Integer estimatedRpm,
            @Nullable String hospital) {}

    /** Gives a tag one spelling whatever read it, even a scanner that types as a Turkish keyboard. */
    static String readTag(@Nullable String typed) {
        return Field.id("tag", Turkish.fold(Field.required("tag", typed)).toUpperCase(Locale.ROOT));
    }

    boolean isAliveAtScene() {
        return place == Whereabouts.scene && triage != Triage.T4;
    }

    CasualtyView at(Instant now) {
        Integer estimate = rpm == null || rpm == 0 || assessedAt == null || triage == Triage.T4
                ? null
                : Triage.estimateRpm(
                        rpm,
                        (double) Math.max(0, Duration.between(assessedAt, now).toMinutes()),
                        Triage.MINUTES_PER_POINT);
        return new CasualtyView(this, estimate, place == Whereabouts.hospital ? placeId : null);
    }
}
