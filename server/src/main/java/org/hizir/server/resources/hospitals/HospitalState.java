package org.hizir.server.resources.hospitals;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A hospital, with what it last said of its room.
 *
 * @param freeBeds the general ones, less the casualties admitted since; null until they are reported
 * @param field whether it is a field hospital
 */
public record HospitalState(
        @JsonUnwrapped Hospital hospital,
        @Nullable Integer freeBeds,
        List<BedCount> bedCounts,
        @Nullable Diversion diversion,
        boolean field,
        Condition condition) {

    public enum Condition {
        open,
        /** Its earlier count of free beds no longer holds. */
        damaged,
        closed
    }

    public record BedCount(BedType type, int free, Instant reportedAt) {}

    /** It asks not to be brought patients for now. */
    public record Diversion(String reason, Instant until) {}

    public Optional<BedCount> findCount(BedType type) {
        return bedCounts.stream().filter(count -> count.type() == type).findFirst();
    }

    /** Whether patients can be brought there at all. */
    public boolean takesPatients() {
        return hospital.emergency() && condition != Condition.closed;
    }
}
