package org.hizir.server.dispatch.admissions;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.resources.hospitals.BedType;
import org.hizir.server.resources.hospitals.Hospitals;
import org.jspecify.annotations.Nullable;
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
final class AdmissionRoutes {
    /** A pre-alert goes to the hospital that the patient is being carried to, unless another is named. */
    record PreAlertForm(@Nullable String hospital, String summary) {}

    private final HospitalAdviser adviser;
    private final Arrivals arrivals;
    private final PreAlerts preAlerts;
    private final Missions missions;
    private final Hospitals hospitals;

    AdmissionRoutes(
            HospitalAdviser adviser, Arrivals arrivals, PreAlerts preAlerts, Missions missions, Hospitals hospitals) {
        this.adviser = adviser;
        this.arrivals = arrivals;
        this.preAlerts = preAlerts;
        this.missions = missions;
        this.hospitals = hospitals;
    }

    @GetMapping("/missions/{id}/hospitals")
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "The five most suitable hospitals with an emergency department, best first")
    Page<Proposal> proposeHospitals(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam(required = false) @Nullable List<String> specialty,
            @RequestParam(required = false) @Nullable List<String> equipment,
            @RequestParam(defaultValue = "general") BedType bed) {
        var needs = new Proposal.Needs(
                Field.optionalList("specialty", specialty), Field.optionalList("equipment", equipment), bed);
        return Page.whole(adviser.propose(missions.getFor(actor, id), needs));
    }

    @GetMapping("/missions/{id}/pre-alerts")
    @Requires({Permission.viewCases, Permission.ownMissions})
    Page<PreAlerts.PreAlert> listPreAlerts(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return Page.whole(preAlerts.listOf(List.of(missions.getFor(actor, id).id())));
    }

    @PostMapping("/missions/{id}/pre-alerts")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Warns a hospital of a patient that it must prepare for")
    PreAlerts.PreAlert sendPreAlert(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody PreAlertForm form) {
        Mission mission = missions.getFor(actor, id);
        if (!mission.status().isOnCase()) {
            throw new Refusal(ProblemCode.missionEnded, mission.unit() + " has finished with this case");
        }
        String hospital = hospitals
                .get(Field.id("hospital", form.hospital() == null ? mission.hospital() : form.hospital()))
                .id();
        if (mission.status().hasPatientAboard() && !hospital.equals(mission.hospital())) {
            throw new InvalidField("hospital", "is not where the patient is being carried. Redirect the mission first");
        }
        return preAlerts.send(id, hospital, Field.text("summary", form.summary(), Field.NOTE_LENGTH));
    }

    @PostMapping("/pre-alerts/{id}/acknowledgement")
    @Requires({Permission.updateBeds, Permission.ownHospital})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "By the hospital, or by a desk that has heard it say so on the telephone")
    PreAlerts.PreAlert acknowledgePreAlert(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        requireOwn(actor, preAlerts.get(id).hospital());
        return preAlerts.acknowledge(id);
    }

    @GetMapping("/hospitals/{id}/arrivals")
    @Requires({Permission.viewCases, Permission.ownHospital})
    @Operation(summary = "Who is coming to a hospital, and when")
    Page<Arrivals.Incoming> listArrivals(@AuthenticationPrincipal Actor actor, @PathVariable String id) {
        requireOwn(actor, id);
        return Page.whole(arrivals.listFor(hospitals.get(id)));
    }

    private static void requireOwn(Actor actor, String hospital) {
        if (actor.isOfAnotherHospital(hospital)) {
            throw new Refusal(ProblemCode.forbidden, "A hospital's account sees only its own patients");
        }
    }
}
