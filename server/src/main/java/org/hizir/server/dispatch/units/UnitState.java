package org.hizir.server.dispatch.units;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.resources.fleet.Duty;
import org.hizir.server.resources.fleet.Unit;
import org.hizir.server.resources.fleet.UnitDetails;
import org.jspecify.annotations.Nullable;

/** A unit as the board shows it. {@code mission} and {@code case} are its open mission's. */
@Schema(name = "Unit")
public record UnitState(
        @JsonUnwrapped UnitDetails details,
        Duty duty,
        @Nullable String dutyReason,
        UnitStatus status,
        Instant statusSince,
        @Nullable Long mission,
        @JsonProperty("case") @Nullable Long caseId,
        Position position,
        boolean stale) {

    static UnitState of(Unit unit, @Nullable Mission latest, Position position, Instant now) {
        Mission open = latest != null && latest.isOpen() ? latest : null;
        UnitStatus status =
                switch (unit.duty()) {
                    case offDuty -> UnitStatus.offDuty;
                    case onTrip -> UnitStatus.onTrip;
                    case brokenDown -> UnitStatus.brokenDown;
                    case onDuty -> open == null ? UnitStatus.available : open.status();
                };
        return new UnitState(
                unit.details(),
                unit.duty(),
                unit.dutyReason(),
                status,
                since(unit, latest),
                open == null ? null : open.id(),
                open == null ? null : open.caseId(),
                position,
                position.isStaleAt(now));
    }

    private static Instant since(Unit unit, @Nullable Mission latest) {
        if (latest == null) {
            return unit.dutySince();
        }
        Instant endedAt = latest.endedAt();
        if (endedAt == null) {
            return latest.times().getLastTime();
        }
        return endedAt.isAfter(unit.dutySince()) ? endedAt : unit.dutySince();
    }
}
