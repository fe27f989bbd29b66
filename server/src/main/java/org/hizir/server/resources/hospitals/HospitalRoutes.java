package org.hizir.server.resources.hospitals;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Locale;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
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

@RestController
@RequestMapping("/api/v1/hospitals")
final class HospitalRoutes {
    @JsonIgnoreProperties(ignoreUnknown = true) // What was read may be edited and sent back whole.
    record HospitalForm(
            @Nullable String id,
            String name,
            double lat,
            double lon,
            @Nullable Integer beds,
            @Nullable Boolean emergency,
            @Nullable List<String> specialties,
            @Nullable List<String> equipment) {
        Hospital toHospital(String id) {
            return new Hospital(
                    id,
                    name,
                    lat,
                    lon,
                    beds,
                    requireNonNullElse(emergency, true),
                    requireNonNullElse(specialties, List.of()),
                    requireNonNullElse(equipment, List.of()));
        }
    }

    /** The general beds, unless a {@code type} is given. */
    record BedReport(int free, @Nullable BedType type) {}

    record DiversionForm(String reason, int minutes) {}

    record ConditionForm(HospitalState.Condition condition) {}

    /** Its id is made from its name unless one is given. */
    record FieldHospitalForm(@Nullable String id, String name, double lat, double lon, int beds) {}

    private final Hospitals hospitals;
    private final Capacities capacities;

    HospitalRoutes(Hospitals hospitals, Capacities capacities) {
        this.capacities = capacities;
        this.hospitals = hospitals;
    }

    @GetMapping
    @Requires(Permission.viewHospitals)
    Page<HospitalState> listHospitals(@ParameterObject Paging paging) {
        return paging.slice(capacities.list(), state -> state.hospital().id());
    }

    @GetMapping("/{id}")
    @Requires(Permission.viewHospitals)
    HospitalState getHospital(@PathVariable String id) {
        return capacities.get(id);
    }

    @PostMapping
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    Hospital addHospital(@RequestBody HospitalForm form) {
        return hospitals.add(form.toHospital(Field.id("id", form.id())));
    }

    @PutMapping("/{id}")
    @Requires(Permission.editFleet)
    Hospital editHospital(@PathVariable String id, @RequestBody HospitalForm form) {
        Hospital hospital = form.toHospital(Field.sameId(hospitals.get(id).id(), form.id()));
        hospitals.save(hospital);
        return hospital;
    }

    @PutMapping("/{id}/beds")
    @Requires({Permission.updateBeds, Permission.ownHospital})
    @Operation(summary = "Reports how many beds of one type are free now. The same count again makes it fresh")
    HospitalState reportBeds(
            @AuthenticationPrincipal Actor actor, @PathVariable String id, @RequestBody BedReport report) {
        return capacities.report(
                requireOwn(actor, id), requireNonNullElse(report.type(), BedType.general), report.free());
    }

    @PutMapping("/{id}/condition")
    @Requires({Permission.updateBeds, Permission.ownHospital})
    HospitalState markCondition(
            @AuthenticationPrincipal Actor actor, @PathVariable String id, @RequestBody ConditionForm form) {
        return capacities.mark(requireOwn(actor, id), Field.required("condition", form.condition()));
    }

    @PostMapping("/field")
    @Requires(Permission.commandIncidents)
    @ResponseStatus(HttpStatus.CREATED)
    HospitalState openFieldHospital(@RequestBody FieldHospitalForm form) {
        String id = requireNonNullElse(
                form.id(),
                "SAHA-"
                        + Secrets.hash(form.name() + form.lat() + form.lon())
                                .substring(0, 6)
                                .toUpperCase(Locale.ROOT));
        return capacities.openField(
                new Hospital(id, form.name(), form.lat(), form.lon(), form.beds(), true, List.of(), List.of()),
                form.beds());
    }

    @PutMapping("/{id}/diversion")
    @Requires({Permission.updateBeds, Permission.ownHospital})
    HospitalState startDiversion(
            @AuthenticationPrincipal Actor actor, @PathVariable String id, @RequestBody DiversionForm form) {
        return capacities.divert(
                requireOwn(actor, id), Field.text("reason", form.reason(), Field.NAME_LENGTH), form.minutes());
    }

    @DeleteMapping("/{id}/diversion")
    @Requires({Permission.updateBeds, Permission.ownHospital})
    HospitalState endDiversion(@AuthenticationPrincipal Actor actor, @PathVariable String id) {
        return capacities.endDiversion(requireOwn(actor, id));
    }

    private static String requireOwn(Actor actor, String id) {
        if (actor.isOfAnotherHospital(id)) {
            throw new Refusal(ProblemCode.forbidden, "A hospital's account speaks only for its own hospital");
        }
        return id;
    }
}
