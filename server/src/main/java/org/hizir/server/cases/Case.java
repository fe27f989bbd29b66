package org.hizir.server.cases;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.Locale;
import org.hizir.server.platform.Cells;
import org.jspecify.annotations.Nullable;

/**
 * One event that may need an ambulance.
 *
 * @param version rises with each correction of the details
 * @param openedAt when the call came; earlier than {@code receivedAt} if the case was entered afterwards
 */
public record Case(
        long id,
        @JsonUnwrapped CaseDetails details,
        long version,
        CaseStatus status,
        Instant openedAt,
        Instant receivedAt,
        String openedBy,
        @Nullable Instant waitingSince,
        @Nullable Instant closedAt,
        @Nullable Closure closure,
        @Nullable String closureNote) {

    static Case read(Cells row) {
        var details = new CaseDetails(
                row.constant("reason", Reason.class),
                row.constant("priority", Priority.class),
                row.textOrNull("phone"),
                row.decimalOrNull("lat"),
                row.decimalOrNull("lon"),
                row.textOrNull("address"),
                row.textOrNull("note"));
        return new Case(
                row.whole("id"),
                details,
                row.count("version"),
                row.constant("status", CaseStatus.class),
                row.time("opened_at"),
                row.time("received_at"),
                row.text("opened_by"),
                row.timeOrNull("waiting_since"),
                row.timeOrNull("closed_at"),
                row.constantOrNull("closure", Closure.class),
                row.textOrNull("closure_note"));
    }

    /** Sorts the worst first, and among equals the oldest. */
    public String queueKey() {
        return String.format(Locale.ROOT, "%d %s %019d", details.priority().placeInQueue(), openedAt, id);
    }
}
