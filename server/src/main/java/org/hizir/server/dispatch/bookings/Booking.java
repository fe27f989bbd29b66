package org.hizir.server.dispatch.bookings;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.jspecify.annotations.Nullable;

/** A transfer, a standby or a protocol duty that is arranged ahead. It becomes a case shortly before it is due. */
record Booking(
        long id,
        CaseDetails details,
        Instant dueAt,
        String bookedBy,
        BookingState state,
        @JsonProperty("case") @Nullable Long caseId) {
    enum BookingState {
        booked,
        opened,
        cancelled
    }
}
