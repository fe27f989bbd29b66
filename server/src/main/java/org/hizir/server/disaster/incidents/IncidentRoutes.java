package org.hizir.server.disaster.incidents;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.List;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.missions.Mission;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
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
@RequestMapping("/api/v1/incidents")
final class IncidentRoutes {
    /** With a {@code case}, that case grows into the incident. */
    record IncidentForm(
            String name,
            double lat,
            double lon,
            @JsonProperty("case") @Nullable Long caseId) {}

    /** {@code unitsOnScene} has the scene's commander first. */
    record IncidentView(
            @JsonUnwrapped Incident incident, List<Incident.TriagePoint> points, List<String> unitsOnScene) {}

    record PointForm(String name, double lat, double lon) {}

    record RulesForm(Incident.LiveRule rule, boolean carryT3) {}

    record CommanderForm(String unit) {}

    record MoveForm(String tag, String unit, String hospital) {}

    private final Incidents incidents;
    private final SceneCommand command;
    private final Casualties casualties;
    private final BedReservations reservations;
    private final TransportPlanner planner;
    private final TransportDispatcher transports;
    private final Clock clock;

    IncidentRoutes(
            Incidents incidents,
            SceneCommand command,
            Casualties casualties,
            BedReservations reservations,
            TransportPlanner planner,
            TransportDispatcher transports,
            Clock clock) {
        this.incidents = incidents;
        this.command = command;
        this.casualties = casualties;
        this.reservations = reservations;
        this.planner = planner;
        this.transports = transports;
        this.clock = clock;
    }

    @GetMapping
    @Requires({Permission.viewIncidents, Permission.triage})
    Page<IncidentView> listIncidents(@ParameterObject Paging paging) {
        return paging.page(
                incidents.list(paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()).stream()
                        .map(this::show)
                        .toList(),
                view -> view.incident().id());
    }

    @GetMapping("/{id}")
    @Requires({Permission.viewIncidents, Permission.triage})
    IncidentView getIncident(@PathVariable long id) {
        return show(incidents.get(id));
    }

    @PostMapping
    @Requires(Permission.commandIncidents)
    @ResponseStatus(HttpStatus.CREATED)
    IncidentView openIncident(@RequestBody IncidentForm form) {
        Field.place(form.lat(), form.lon());
        return show(incidents.open(
                Field.text("name", form.name(), Field.NAME_LENGTH), form.lat(), form.lon(), form.caseId()));
    }

    @PostMapping("/{id}/points")
    @Requires(Permission.commandIncidents)
    @ResponseStatus(HttpStatus.CREATED)
    Incident.TriagePoint addTriagePoint(@PathVariable long id, @RequestBody PointForm form) {
        Field.place(form.lat(), form.lon());
        return incidents.addPoint(id, Field.text("name", form.name(), Field.NAME_LENGTH), form.lat(), form.lon());
    }

    @PutMapping("/{id}/rules")
    @Requires(Permission.commandIncidents)
    IncidentView chooseRules(@PathVariable long id, @RequestBody RulesForm form) {
        return show(incidents.setRules(id, Field.required("rule", form.rule()), form.carryT3()));
    }

    @PutMapping("/{id}/commander")
    @Requires(Permission.commandIncidents)
    IncidentView handOverCommand(@PathVariable long id, @RequestBody CommanderForm form) {
        return show(command.handOver(id, Field.id("unit", form.unit())));
    }

    @PutMapping("/{id}/closure")
    @Requires(Permission.commandIncidents)
    IncidentView closeIncident(@PathVariable long id) {
        return show(incidents.close(id));
    }

    @DeleteMapping("/{id}/closure")
    @Requires(Permission.commandIncidents)
    IncidentView reopenIncident(@PathVariable long id) {
        return show(incidents.reopen(id));
    }

    @GetMapping("/{id}/board")
    @Requires(Permission.viewIncidents)
    IncidentBoard getIncidentBoard(@PathVariable long id) {
        return IncidentBoard.of(incidents.get(id), casualties.listOf(id), reservations, clock.instant());
    }

    @GetMapping("/{id}/transport-plan")
    @Requires(Permission.viewIncidents)
    TransportPlanner.TransportPlan getTransportPlan(@PathVariable long id) {
        return planner.plan(incidents.get(id));
    }

    @PostMapping("/{id}/transports")
    @Requires(Permission.commandIncidents)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Accepts a move, as proposed or changed, and sends the unit")
    Mission acceptMove(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody MoveForm form) {
        return transports.accept(
                actor,
                id,
                Casualty.readTag(form.tag()),
                Field.id("unit", form.unit()),
                Field.id("hospital", form.hospital()));
    }

    private IncidentView show(Incident incident) {
        return new IncidentView(
                incident,
                incidents.listPoints(incident.id()),
                incident.closedAt() == null ? command.listUnits(incident) : List.of());
    }
}
