package org.hizir.server.dispatch.alarms;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hizir.server.core.policy.Policy;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.missions.Mission;
import org.jspecify.annotations.Nullable;

/**
 * A time limit that is running.
 *
 * @param responsible the account that answers for it; null if every dispatcher does
 */
record Deadline(
        Limit limit,
        @JsonProperty("case") long caseId,
        @Nullable Long mission,
        @Nullable String unit,
        Instant since,
        Instant dueAt,
        @Nullable String responsible) {
    enum Limit {
        dispatch,
        departure,
        scene,
        hospital
    }

    /** A case that returns to the queue waits anew, under another key. */
    @JsonProperty("key")
    String key() {
        return limit + "-" + requireNonNullElse(mission, caseId) + "-" + since.getEpochSecond();
    }

    static Optional<Deadline> findFor(Case open, Policy policy) {
        Instant waitingSince = open.waitingSince();
        if (waitingSince == null) {
            return Optional.empty();
        }
        // A case that no physician was free for has its alarm all the same, as if it had been handed over in time.
        Instant latestHandOver = waitingSince.plusSeconds(policy.handOverSeconds());
        Instant handedAt = open.handedAt() == null ? latestHandOver : open.handedAt();
        Instant start =
                handedAt.isBefore(waitingSince) ? waitingSince : Collections.min(List.of(handedAt, latestHandOver));
        int seconds = open.details().reason().isPlanned() ? policy.bookingLeadSeconds() : policy.dispatchSeconds();
        return Optional.of(new Deadline(
                Limit.dispatch, open.id(), null, null, waitingSince, start.plusSeconds(seconds), open.physician()));
    }

    static Optional<Deadline> findFor(Mission mission, Case on, Policy policy) {
        Instant since = mission.times().getLastTime();
        String responsible = requireNonNullElse(on.physician(), mission.assignedBy());
        BiFunction<Limit, Integer, Optional<Deadline>> running = (limit, seconds) -> Optional.of(new Deadline(
                limit, on.id(), mission.id(), mission.unit(), since, since.plusSeconds(seconds), responsible));
        return switch (mission.status()) {
            case assigned -> running.apply(Limit.departure, policy.departureSeconds());
            case enRoute ->
                on.details().reason().isPlanned()
                        ? Optional.empty()
                        : running.apply(Limit.scene, policy.sceneSeconds());
            case atHospital -> running.apply(Limit.hospital, policy.hospitalSeconds());
            default -> Optional.empty();
        };
    }
}
