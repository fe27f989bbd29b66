package org.hizir.server.dispatch.cases;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One event that may need an ambulance.
 *
 * @param hazards its own, and those of its address
 * @param openedAt when the call came; earlier than {@code receivedAt} if the case was entered afterwards
 * @param physician whom it was handed to
 * @param paper whether it was kept on paper and entered afterwards
 */
public record Case(
        long id,
        @JsonUnwrapped CaseDetails details,
        List<HazardKind> hazards,
        @Nullable String district,
        @Nullable String neighbourhood,
        CaseStatus status,
        Instant openedAt,
        Instant receivedAt,
        String openedBy,
        @Nullable String physician,
        @Nullable Instant handedAt,
        @Nullable Instant waitingSince,
        @Nullable Instant closedAt,
        @Nullable Closure closure,
        @Nullable String closureNote,
        @Nullable Long mergedInto,
        boolean paper) {
    /** Sorts the worst first, and among equals the oldest. */
    public String queueKey() {
        return String.format(Locale.ROOT, "%d %s %019d", details.priority().placeInQueue(), openedAt, id);
    }
}
