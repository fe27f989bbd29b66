package org.hizir.server.dispatch.units;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.resources.fleet.Duty;
import org.hizir.server.resources.fleet.TrackerKey;
import org.hizir.server.resources.fleet.UnitDetails;
import org.hizir.server.resources.fleet.UnitKind;
import org.hizir.server.resources.fleet.Units;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1/units")
final class UnitRoutes {
    @JsonIgnoreProperties(ignoreUnknown = true) // What was read may be edited and sent back whole.
    record UnitForm(
            @Nullable String id,
            String name,
            String station,
            @Nullable UnitKind kind,
            @Nullable Boolean physician,
            @Nullable String trackerKey) {
        UnitDetails toDetails(String id) {
            return new UnitDetails(
                    id, name, station, requireNonNullElse(kind, UnitKind.emergency), Boolean.TRUE.equals(physician));
        }

        Optional<TrackerKey> findKey() {
            return Optional.ofNullable(trackerKey).filter(key -> !key.isBlank()).map(TrackerKey::new);
        }
    }

    record DutyChange(Duty duty, @Nullable String reason) {
        DutyChange {
            if (duty == Duty.onTrip) {
                throw new InvalidField("duty", "becomes onTrip only when a trip is approved");
            }
            reason = Field.required("duty", duty) == Duty.onDuty
                    ? null
                    : Field.text("reason", reason, Field.NAME_LENGTH);
        }
    }

    private final Units units;
    private final UnitBoard board;
    private final Trips trips;

    UnitRoutes(Units units, UnitBoard board, Trips trips) {
        this.units = units;
        this.board = board;
        this.trips = trips;
    }

    @GetMapping
    @Requires(Permission.viewFleet)
    Page<UnitState> listUnits(@ParameterObject Paging paging) {
        return paging.slice(board.list(), unit -> unit.details().id());
    }

    @GetMapping("/{id}")
    @Requires(Permission.viewFleet)
    UnitState getUnit(@PathVariable String id) {
        return board.get(id);
    }

    @PostMapping
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    UnitState addUnit(@RequestBody UnitForm form) {
        UnitDetails details = form.toDetails(Field.id("id", form.id()));
        units.add(details, Field.required("trackerKey", form.findKey().orElse(null)));
        return board.get(details.id());
    }

    @PutMapping("/{id}")
    @Requires(Permission.editFleet)
    @Operation(summary = "Edits a unit. Its tracker key stays unless a new one is given")
    UnitState editUnit(@PathVariable String id, @RequestBody UnitForm form) {
        units.edit(
                form.toDetails(Field.sameId(units.get(id).id(), form.id())),
                form.findKey().orElse(null));
        return board.get(id);
    }

    @PutMapping("/{id}/duty")
    @Requires(Permission.setDuty)
    @Operation(summary = "Takes a unit off the list, or puts it back. A breakdown puts its case back in the queue")
    UnitState changeDuty(@PathVariable String id, @RequestBody DutyChange change) {
        return board.get(trips.changeDuty(id, change.duty(), change.reason()).id());
    }
}
