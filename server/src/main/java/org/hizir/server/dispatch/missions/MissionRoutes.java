package org.hizir.server.dispatch.missions;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import org.hizir.base.Point;
import org.hizir.maps.routing.Criterion;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.advice.MissionRouter;
import org.hizir.server.geography.roads.RouteView;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1/missions")
final class MissionRoutes {
    record StepReport(
            Step step, @Nullable String hospital, @Nullable Instant time) {}

    record RouteChoice(Criterion by) {}

    record Redirection(String hospital) {}

    record MissionReceipt(@Nullable Instant time) {}

    record Cancellation(String reason) {}

    private final Missions missions;
    private final Dispatcher dispatcher;
    private final MissionGoals goals;
    private final MissionRouter router;

    MissionRoutes(Missions missions, Dispatcher dispatcher, MissionGoals goals, MissionRouter router) {
        this.missions = missions;
        this.dispatcher = dispatcher;
        this.goals = goals;
        this.router = router;
    }

    @GetMapping
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "Missions, newest first. A crew gets only its own")
    Page<Mission> listMissions(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(name = "case", required = false) @Nullable Long caseId,
            @RequestParam(defaultValue = "false") boolean open,
            @ParameterObject Paging paging) {
        return paging.page(
                missions.list(caseId, actor.unit(), open, paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()),
                Mission::id);
    }

    @GetMapping("/{id}")
    @Requires({Permission.viewCases, Permission.ownMissions})
    Mission getMission(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return missions.getFor(actor, id);
    }

    @GetMapping("/{id}/route")
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "The way from where the unit is to where it is heading, round the closures of the moment")
    RouteView getMissionRoute(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        Mission mission = getMission(actor, id);
        Point goal = goals.find(mission)
                .orElseThrow(() -> new Refusal(ProblemCode.noRoute, "The mission is not heading for a known place"));
        return router.route(mission, goal);
    }

    @PutMapping("/{id}/route")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @Operation(summary = "Chooses what the mission's route is best in, for the crew and the centre alike")
    Mission chooseRoute(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody RouteChoice choice) {
        return missions.chooseRoute(getMission(actor, id).id(), Field.required("by", choice.by()));
    }

    @PostMapping("/{id}/acknowledgement")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "The crew has the mission. A desk records this when it has told the crew by radio")
    Mission acknowledgeMission(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody MissionReceipt receipt) {
        return missions.acknowledge(getMission(actor, id).id(), receipt.time());
    }

    @PostMapping("/{id}/steps")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Records a step. leftScene without a hospital means that nobody is carried, unless the case has a destination")
    Mission recordStep(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody StepReport report) {
        String hospital = Field.optionalText("hospital", report.hospital(), Field.NAME_LENGTH);
        return dispatcher.recordStep(
                getMission(actor, id).id(), Field.required("step", report.step()), hospital, report.time());
    }

    @PutMapping("/{id}/hospital")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @Operation(summary = "Sends a patient who is aboard to another hospital")
    Mission redirectMission(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody Redirection form) {
        return dispatcher.redirect(getMission(actor, id).id(), Field.id("hospital", form.hospital()));
    }

    @PostMapping("/{id}/cancellation")
    @Requires({Permission.dispatchUrgent, Permission.dispatchTransfers})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Cancels a mission. Its case goes back in the queue if no other unit is on it")
    Mission cancelMission(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody Cancellation form) {
        return dispatcher.cancel(actor, id, Field.text("reason", form.reason(), Field.NOTE_LENGTH));
    }
}
