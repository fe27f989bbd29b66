package org.hizir.server.dispatch.missions;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.hizir.maps.routing.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * One unit's work on one case.
 *
 * @param protocolNumber such as {@code 2026/17}: consecutive within the year
 * @param hospital where the patient was carried, if anyone was
 * @param toAddress whether the patient was carried to the case's destination address, such as their home
 * @param paper whether it was kept on paper and entered afterwards
 * @param times when each step happened
 * @param acknowledgedAt when the crew said that it had the mission
 * @param received when the centre heard of each
 */
public record Mission(
        long id,
        String protocolNumber,
        @JsonProperty("case") long caseId,
        String unit,
        @Nullable String hospital,
        boolean toAddress,
        boolean paper,
        String assignedBy,
        Criterion routeBy,
        Timeline times,
        Timeline received,
        @Nullable Instant acknowledgedAt,
        @Nullable Instant endedAt,
        @Nullable Ending ending,
        @Nullable String endingNote) {

    @JsonIgnore
    public boolean isOpen() {
        return ending == null;
    }

    /** What this mission makes of its unit. */
    @JsonProperty("status")
    public UnitStatus status() {
        if (!isOpen()) {
            return UnitStatus.available;
        }
        return times.findLastStep()
                .map(step -> switch (step) {
                    case departed -> UnitStatus.enRoute;
                    case onScene -> UnitStatus.onScene;
                    case leftScene -> hospital == null && !toAddress ? UnitStatus.returning : UnitStatus.transporting;
                    case atHospital -> UnitStatus.atHospital;
                    case leftHospital -> UnitStatus.returning;
                    case atStation -> UnitStatus.available;
                })
                .orElse(UnitStatus.assigned);
    }
}
