package org.hizir.server.dispatch.missions;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseReport;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Closure;
import org.hizir.server.resources.fleet.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Work that was done on paper during an outage, entered once it is over. It leaves the units' present state alone. */
@Vital
@RestController
final class PaperRoutes {
    record PaperMission(
            String unit, Timeline.Times times, @Nullable String hospital) {}

    /** {@code time} is the call's. */
    record PaperCase(
            Instant time,
            CaseReport details,
            List<PaperMission> missions,
            @Nullable Closure closure) {}

    private final Sql sql;
    private final Cases cases;
    private final Missions missions;
    private final Dispatcher dispatcher;
    private final Units units;
    private final Clock clock;

    PaperRoutes(Sql sql, Cases cases, Missions missions, Dispatcher dispatcher, Units units, Clock clock) {
        this.sql = sql;
        this.cases = cases;
        this.missions = missions;
        this.dispatcher = dispatcher;
        this.units = units;
        this.clock = clock;
    }

    @PostMapping("/api/v1/paper-cases")
    @Requires(Permission.enterPaper)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Enters a finished case from paper, with its missions, all or nothing. Their forms are then filled in as usual")
    Case enterPaperCase(@RequestBody PaperCase form) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Case opened = cases.open(
                    Field.required("details", form.details()).toDetails(), Field.required("time", form.time()), true);
            List<Instant> ends = new ArrayList<>(List.of(opened.openedAt()));
            for (PaperMission mission : Field.optionalList("missions", form.missions())) {
                ends.add(enter(opened, mission).times().getLastTime());
            }
            cases.close(opened.id(), requireNonNullElse(form.closure(), Closure.completed), null);
            cases.backdateClosure(opened.id(), Collections.max(ends));
            return cases.get(opened.id());
        });
    }

    private Mission enter(Case opened, PaperMission paper) {
        String unit = units.find(Field.id("unit", paper.unit()))
                .orElseThrow(() -> new InvalidField("unit", "'" + paper.unit() + "' is not a unit"))
                .id();
        Timeline.Times times = Field.required("times", paper.times());
        Instant assigned = Field.happenedAt(Field.required("assigned", times.assigned()), clock.instant());
        if (assigned.isBefore(opened.openedAt())) {
            throw new InvalidField("assigned", "is before the call, at " + opened.openedAt());
        }
        dispatcher.requireHospital(Step.leftScene, paper.hospital());
        Mission mission = missions.add(opened.id(), unit, assigned, true);
        for (var step : times.steps().entrySet()) {
            Instant time = mission.times().place(step.getKey(), step.getValue(), opened.openedAt(), clock.instant());
            mission = missions.addStep(mission, step.getKey(), time, null);
        }
        return missions.end(
                paper.hospital() == null ? mission : missions.redirect(mission, paper.hospital()),
                Ending.completed,
                null);
    }
}
