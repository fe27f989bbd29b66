package org.hizir.server.vehicles.supervision;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.resources.tracking.EmergencyPressed;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class SupervisionRoutes {
    record Clearance(@Nullable String note) {}

    /** {@code time} is when it was pressed, if the device was offline then. */
    record EmergencyForm(@Nullable Instant time) {}

    private final VehicleAlarms alarms;
    private final StepChecks checks;
    private final Missions missions;
    private final Clock clock;

    SupervisionRoutes(VehicleAlarms alarms, StepChecks checks, Missions missions, Clock clock) {
        this.alarms = alarms;
        this.checks = checks;
        this.missions = missions;
        this.clock = clock;
    }

    @GetMapping("/vehicle-alarms")
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "Vehicles' alarms, newest first: those that are active, or all. A crew gets only its own")
    Page<VehicleAlarm> listVehicleAlarms(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = "true") boolean active,
            @RequestParam(required = false) @Nullable String unit,
            @ParameterObject Paging paging) {
        String whose = actor.unit() == null ? Field.optionalText("unit", unit, Field.NAME_LENGTH) : actor.unit();
        return paging.page(
                alarms.list(whose, active, paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), VehicleAlarm::id);
    }

    @PostMapping("/vehicle-alarms/{id}/clearance")
    @Requires(Permission.enterSteps)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Clears an alarm. It is not raised again until its cause has passed and come back")
    VehicleAlarm clearVehicleAlarm(@PathVariable long id, @RequestBody Clearance form) {
        return alarms.clear(id, Field.optionalText("note", form.note(), Field.NOTE_LENGTH));
    }

    @PostMapping("/units/{id}/emergency")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "The crew's emergency switch. A wrong time never keeps it from being raised")
    Page<VehicleAlarm> pressEmergency(
            @AuthenticationPrincipal Actor actor, @PathVariable String id, @RequestBody EmergencyForm form) {
        actor.requireOwnUnit(id);
        Instant now = clock.instant();
        alarms.raise(new EmergencyPressed(
                id,
                Optional.ofNullable(form.time())
                        .filter(time -> time.isBefore(now) && time.isAfter(Field.EARLIEST_TIME))
                        .orElse(now)));
        return Page.whole(alarms.list(id, true, Long.MAX_VALUE, VehicleAlarm.AlarmKind.values().length));
    }

    @GetMapping("/suggested-arrivals")
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "Units that their fixes show at their goal, though no step says so. A crew gets only its own")
    Page<StepChecks.SuggestedArrival> listSuggestedArrivals(@AuthenticationPrincipal Actor actor) {
        return Page.whole(missions.listOpen().stream()
                .filter(mission -> actor.unit() == null || mission.unit().equals(actor.unit()))
                .flatMap(mission -> checks.suggest(mission).stream())
                .toList());
    }

    @GetMapping("/missions/{id}/step-checks")
    @Requires(Permission.viewCases)
    @Operation(summary = "For each step, whether the unit's track confirms or contradicts it")
    Page<StepChecks.StepCheck> listStepChecks(@PathVariable long id) {
        return Page.whole(checks.check(missions.get(id)));
    }
}
