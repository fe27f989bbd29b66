package org.hizir.server.geography.roads;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import org.hizir.maps.routing.Mark;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.geography.map.CurrentMap;
import org.jspecify.annotations.Nullable;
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
@RequestMapping("/api/v1/map/marks")
final class RoadMarkRoutes {
    /** It starts now unless {@code startsAt} is given, and holds both ways unless {@code bothWays} is false. */
    @JsonIgnoreProperties({"id", "markedBy", "inForce", "onMap"}) // What was read may be edited and sent back whole.
    record MarkForm(
            Mark.Kind kind,
            GeoJson.LineString geometry,
            @Nullable Boolean bothWays,
            @Nullable Integer speedKmh,
            @Nullable String street,
            @Nullable String note,
            @Nullable Instant startsAt,
            @Nullable Instant endsAt) {}

    /** {@code onMap} is false for a mark whose road a new map no longer has. */
    record ListedMark(@JsonUnwrapped RoadMark mark, boolean inForce, boolean onMap) {}

    private final RoadMarks marks;
    private final CurrentMap map;
    private final Clock clock;

    RoadMarkRoutes(RoadMarks marks, CurrentMap map, Clock clock) {
        this.marks = marks;
        this.map = map;
        this.clock = clock;
    }

    @GetMapping
    @Requires(Permission.viewMap)
    @Operation(summary = "Closures, ice, slowdowns and changes of direction that are in force or still to come")
    Page<ListedMark> listMarks() {
        Instant now = clock.instant();
        return Page.whole(marks.listFrom(now).stream()
                .map(mark -> new ListedMark(mark, !mark.details().startsAt().isAfter(now), isOnMap(mark.details())))
                .toList());
    }

    @PostMapping
    @Requires({Permission.markMap, Permission.ownMarks})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Marks a stretch of road. It counts in the very next ranking and route")
    RoadMark addMark(@RequestBody MarkForm form) {
        return marks.add(check(form, clock.instant()));
    }

    @PutMapping("/{id}")
    @Requires({Permission.markMap, Permission.ownMarks})
    RoadMark editMark(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody MarkForm form) {
        return marks.replace(id, check(form, getChangeable(actor, id).details().startsAt()));
    }

    @DeleteMapping("/{id}")
    @Requires({Permission.markMap, Permission.ownMarks})
    @Operation(summary = "Ends a mark now")
    RoadMark liftMark(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return marks.lift(getChangeable(actor, id).id());
    }

    private RoadMark getChangeable(Actor actor, long id) {
        RoadMark mark = marks.get(id);
        if (!actor.may(Permission.markMap) && !mark.markedBy().equals(actor.username())) {
            throw new Refusal(ProblemCode.forbidden, "A municipality changes only the marks that it has sent");
        }
        return mark;
    }

    private MarkDetails check(MarkForm form, Instant usualStart) {
        var details = new MarkDetails(
                form.kind(),
                form.geometry(),
                !Boolean.FALSE.equals(form.bothWays()),
                form.speedKmh(),
                form.street(),
                form.note(),
                requireNonNullElse(form.startsAt(), usualStart),
                form.endsAt());
        if (details.endsAt() != null && !details.endsAt().isAfter(clock.instant())) {
            throw new InvalidField("endsAt", "has passed, so the mark would never count");
        }
        if (!map.get().roads().touchesRoad(details.toMark())) {
            throw new Refusal(
                    ProblemCode.notOnRoad, "The line follows no road of the map. GET /map/stretch gives one that does");
        }
        return details;
    }

    private boolean isOnMap(MarkDetails details) {
        return map.find()
                .filter(city -> city.roads().touchesRoad(details.toMark()))
                .isPresent();
    }
}
