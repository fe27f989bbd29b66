package org.hizir.server.dispatch.hazards;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.HazardKind;
import org.hizir.server.dispatch.missions.Missions;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class HazardRoutes {
    record CaseHazard(HazardKind kind, @Nullable String note) {}

    record AddressHazard(
            HazardKind kind,
            @Nullable String note,
            double lat,
            double lon,
            @Nullable String address) {}

    private final Hazards hazards;
    private final Cases cases;
    private final Missions missions;

    HazardRoutes(Hazards hazards, Cases cases, Missions missions) {
        this.hazards = hazards;
        this.cases = cases;
        this.missions = missions;
    }

    @GetMapping("/cases/{id}/hazards")
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "A case's own hazards, and those of its address")
    Page<Hazard> listCaseHazards(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        missions.requireAccessToCase(actor, id);
        return Page.whole(hazards.listOf(cases.get(id).id()));
    }

    @PostMapping("/cases/{id}/hazards")
    @Requires({Permission.editCases, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    Hazard addCaseHazard(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody CaseHazard form) {
        missions.requireAccessToCase(actor, id);
        return hazards.add(
                Field.required("kind", form.kind()),
                Field.optionalText("note", form.note(), Field.NOTE_LENGTH),
                cases.get(id).id(),
                null,
                null);
    }

    @GetMapping("/hazards")
    @Requires(Permission.viewCases)
    @Operation(summary = "The hazards of addresses, newest first")
    Page<Hazard> listAddressHazards(@ParameterObject Paging paging) {
        return paging.page(hazards.listOfAddresses(paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), Hazard::id);
    }

    @PostMapping("/hazards")
    @Requires(Permission.editCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Marks an address. Every case within about 50 m carries the hazard until it is lifted")
    Hazard addAddressHazard(@RequestBody AddressHazard form) {
        Field.place(form.lat(), form.lon());
        return hazards.add(
                Field.required("kind", form.kind()),
                Field.optionalText("note", form.note(), Field.NOTE_LENGTH),
                null,
                new Point(form.lat(), form.lon()),
                Field.optionalText("address", form.address(), Field.ADDRESS_LENGTH));
    }

    @DeleteMapping("/hazards/{id}")
    @Requires(Permission.editCases)
    Hazard liftHazard(@PathVariable long id) {
        return hazards.lift(id);
    }
}
