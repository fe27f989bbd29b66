package org.hizir.server.dispatch.units;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A drive that is no mission. Once approved, it takes its unit off the list until it is back. */
record Trip(
        long id,
        String unit,
        TripPurpose purpose,
        @Nullable String note,
        TripState state,
        String requestedBy,
        Instant requestedAt,
        @Nullable String decidedBy,
        @Nullable Instant decidedAt,
        @Nullable Instant endedAt) {
    enum TripPurpose {
        fuel,
        repair,
        centre,
        other
    }

    enum TripState {
        requested,
        approved,
        refused,
        ended
    }
}
