package org.hizir.server.dispatch.advice;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import org.hizir.maps.routing.Arrival;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.resources.fleet.UnitDetails;
import org.hizir.server.resources.fleet.UnitKind;
import org.jspecify.annotations.Nullable;

/**
 * A unit that could be sent.
 *
 * @param caseId the case that it is on, or is driving back from
 * @param etaSeconds the driving time; for a unit that is not yet free, from where it will be when it is
 * @param metersLeft from where the road ends to the place
 * @param freeInSeconds an estimate, for a unit that is not yet free
 */
record Candidate(
        String unit,
        String name,
        UnitKind kind,
        boolean physician,
        UnitStatus status,
        @JsonProperty("case") @Nullable Long caseId,
        boolean stale,
        @Nullable Instant fixTime,
        @Nullable Long etaSeconds,
        @Nullable Long distanceMeters,
        @Nullable Long metersLeft,
        @Nullable Long freeInSeconds) {

    static Candidate of(UnitState unit, @Nullable Arrival arrival, @Nullable Duration freeIn) {
        UnitDetails details = unit.details();
        return new Candidate(
                details.id(),
                details.name(),
                details.kind(),
                details.physician(),
                unit.status(),
                unit.caseId(),
                unit.stale(),
                unit.position().time(),
                arrival == null ? null : Math.round(arrival.seconds()),
                arrival == null ? null : Math.round(arrival.meters()),
                arrival == null ? null : Math.round(arrival.metersLeft()),
                freeIn == null ? null : freeIn.toSeconds());
    }
}
