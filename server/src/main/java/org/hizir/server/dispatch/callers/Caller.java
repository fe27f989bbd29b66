package org.hizir.server.dispatch.callers;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.hizir.server.dispatch.cases.CaseStatus;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.jspecify.annotations.Nullable;

/**
 * What the centre knows of a number. Lists are newest first, and hold the last twenty.
 *
 * @param phone in E.164; null for a withheld or SIM-less caller, who has no history
 * @param location the first of {@code places} that has a point
 * @param places the handset's, the subscriber's and those of earlier cases. None of them is sure to be where the caller is
 * @param hoaxes how many of its calls and cases were hoaxes, abuse or tests, ever
 */
record Caller(
        @Nullable String phone,
        @Nullable String name,
        @Nullable KnownPlace location,
        List<KnownPlace> places,
        List<EarlierCall> calls,
        List<EarlierCase> cases,
        List<EarlierPatient> patients,
        int hoaxes,
        @Nullable Block block) {
    static final Caller UNKNOWN = new Caller(null, null, null, List.of(), List.of(), List.of(), List.of(), 0, null);

    enum PlaceSource {
        handset,
        subscriber,
        earlierCase
    }

    record KnownPlace(
            PlaceSource source,
            @Nullable String address,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Integer accuracyMeters,
            Instant time) {}

    record EarlierCall(
            long id,
            Instant arrivedAt,
            @Nullable CallOutcome outcome,
            @Nullable String note) {}

    record EarlierCase(
            long id,
            Instant openedAt,
            Reason reason,
            Priority priority,
            CaseStatus status,
            @Nullable String address) {}

    /** {@code diagnoses} are each a code and its name. */
    record EarlierPatient(
            @JsonProperty("case") long caseId,
            Instant time,
            @Nullable String name,
            @Nullable Integer age,
            List<String> diagnoses,
            @Nullable String hospital) {}
}
