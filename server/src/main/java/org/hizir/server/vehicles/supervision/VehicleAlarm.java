package org.hizir.server.vehicles.supervision;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a vehicle, and where it was then.
 *
 * @param clearedBy null if it cleared by itself
 */
record VehicleAlarm(
        long id,
        String unit,
        AlarmKind kind,
        @Nullable Long mission,
        Instant raisedAt,
        double lat,
        double lon,
        @Nullable Instant clearedAt,
        @Nullable String clearedBy,
        @Nullable String note) {
    enum AlarmKind {
        /** Only a person clears it. */
        emergency,
        /** Its crew has not acknowledged its mission, so the dispatcher should use the radio. */
        unacknowledged,
        /** Its crew reported a departure, and it has not moved. */
        notMoving,
        movingWithoutMission,
        speeding,
        outsideZone,
        offRoute,
        silent
    }
}
