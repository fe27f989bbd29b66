package org.hizir.server.dispatch.units;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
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
@RequestMapping("/api/v1/trips")
final class TripRoutes {
    /** A crew need not name its unit. */
    record TripRequest(
            @Nullable String unit,
            Trip.TripPurpose purpose,
            @Nullable String note) {}

    record TripDecision(boolean approved) {}

    private final Trips trips;

    TripRoutes(Trips trips) {
        this.trips = trips;
    }

    @GetMapping
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "Trips for fuel, repair and the like, newest first. A crew gets only its own")
    Page<Trip> listTrips(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = "false") boolean open,
            @ParameterObject Paging paging) {
        return paging.page(
                trips.list(actor.unit(), open, paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), Trip::id);
    }

    @PostMapping
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    Trip requestTrip(@AuthenticationPrincipal Actor actor, @RequestBody TripRequest form) {
        return trips.request(
                Field.id("unit", actor.unit() == null ? form.unit() : actor.unit()),
                Field.required("purpose", form.purpose()),
                Field.optionalText("note", form.note(), Field.NAME_LENGTH));
    }

    @PostMapping("/{id}/decision")
    @Requires(Permission.dispatch)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Approves a trip, which takes its unit off the list, or refuses it")
    Trip decideTrip(@PathVariable long id, @RequestBody TripDecision decision) {
        return trips.decide(id, decision.approved());
    }

    @PostMapping("/{id}/return")
    @Requires({Permission.enterSteps, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "The unit is back and free, or takes back its request")
    Trip endTrip(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        if (actor.unit() != null && !actor.unit().equals(trips.get(id).unit())) {
            throw new Refusal(ProblemCode.forbidden, "A crew ends only its own trips");
        }
        return trips.end(id);
    }
}
