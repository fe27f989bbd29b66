package org.hizir.server.dispatch.cases;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.api.Edit;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.advice.Candidates;
import org.hizir.server.dispatch.advice.UnitAdviser;
import org.hizir.server.dispatch.intake.Intake;
import org.hizir.server.dispatch.missions.Dispatcher;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A case's way through the centre, in order: opened, corrected, advised on, given units, closed. */
@Vital
@RestController
@RequestMapping("/api/v1/cases")
final class CaseRoutes {
    enum State {
        open,
        closed
    }

    /**
     * A {@link CaseReport}, and how it came.
     *
     * @param call the call that it came by
     * @param metBy a unit that came upon the patient, or whose station the patient came to. A crew's own is implied
     */
    record NewCase(
            Reason reason,
            Priority priority,
            @Nullable String phone,
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable String address,
            @Nullable String note,
            @Nullable List<Risk> risks,
            @Nullable Boolean forensic,
            @Nullable Destination destination,
            @Nullable Instant time,
            @Nullable Long call,
            @Nullable String metBy) {
        CaseDetails toDetails() {
            return new CaseReport(reason, priority, phone, lat, lon, address, note, risks, forensic, destination)
                    .toDetails();
        }
    }

    record HandOver(@Nullable String physician) {}

    record Merger(long into) {}

    record OpenedCase(@JsonUnwrapped Case opened, List<Long> possibleDuplicates) {}

    record Assignment(
            String unit, @Nullable Boolean divert, @Nullable Instant time) {}

    record Closing(Closure closure, @Nullable String note) {}

    private final Cases cases;
    private final Missions missions;
    private final UnitAdviser adviser;
    private final Dispatcher dispatcher;
    private final Intake intake;

    CaseRoutes(Cases cases, Missions missions, UnitAdviser adviser, Dispatcher dispatcher, Intake intake) {
        this.intake = intake;
        this.cases = cases;
        this.missions = missions;
        this.adviser = adviser;
        this.dispatcher = dispatcher;
    }

    @PostMapping
    @Requires({Permission.editCases, Permission.reportCases})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Opens a case. Only the reason and the priority are needed; the rest can follow")
    OpenedCase openCase(@AuthenticationPrincipal Actor actor, @RequestBody NewCase form) {
        CaseDetails details = form.toDetails();
        if (!actor.may(Permission.editCases) && (form.call() != null || form.metBy() != null)) {
            throw new Refusal(ProblemCode.forbidden, "Only the centre may name a call or a unit");
        }
        String metBy =
                actor.unit() == null ? Field.optionalText("metBy", form.metBy(), Field.NAME_LENGTH) : actor.unit();
        // Looked up first, so that nothing can fail once the case exists and make the caller send it again.
        List<Long> nearby = details.findPlace().map(cases::listOpenNear).orElse(List.of());
        return new OpenedCase(intake.open(actor, details, form.time(), form.call(), metBy), nearby);
    }

    @GetMapping
    @Requires(Permission.viewCases)
    @Operation(summary = "Open cases, the worst and oldest first; or closed ones, the last closed first")
    Page<Case> listCases(@RequestParam(defaultValue = "open") State state, @ParameterObject Paging paging) {
        return switch (state) {
            case open -> paging.slice(cases.listOpen(), Case::queueKey);
            case closed -> paging.page(cases.listClosed(paging.numberOr(0), paging.rowsToFetch()), Case::id);
        };
    }

    @GetMapping("/{id}")
    @Requires({Permission.viewCases, Permission.ownMissions})
    Case getCase(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        missions.requireAccessToCase(actor, id);
        return cases.get(id);
    }

    @PatchMapping("/{id}")
    @Requires(Permission.editCases)
    @Operation(
            summary = "Corrects the fields that differ between was and now, keeping what others have written meanwhile")
    Case correctCase(@PathVariable long id, @RequestBody Edit<CaseReport> edit) {
        return cases.correct(id, new Edit<>(edit.was().toDetails(), edit.now().toDetails()));
    }

    @PostMapping("/{id}/hand-over")
    @Requires(Permission.editCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Hands a case to a physician at a ready desk: the one named, or the one most free. A physician names themself to take it")
    Case handOverCase(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody HandOver form) {
        return intake.handOver(actor, id, form.physician());
    }

    @PostMapping("/{id}/merger")
    @Requires(Permission.editCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary =
                    "Closes this case as a duplicate, and moves its units, calls and notes to the other, which it returns")
    Case mergeCase(@PathVariable long id, @RequestBody Merger form) {
        return dispatcher.merge(id, form.into());
    }

    @GetMapping("/{id}/candidates")
    @Requires(Permission.viewCases)
    @Operation(summary = "Free units of a fitting kind, soonest first, and the alternatives")
    Candidates listCandidates(@PathVariable long id, @ParameterObject Paging paging) {
        return adviser.advise(id, paging);
    }

    @PostMapping("/{id}/missions")
    @Requires({Permission.dispatchUrgent, Permission.dispatchTransfers})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Sends a unit. With divert, it may be taken off a lesser case, which goes back in the queue")
    Mission sendUnit(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody Assignment form) {
        return dispatcher.send(
                actor, id, Field.id("unit", form.unit()), Boolean.TRUE.equals(form.divert()), form.time());
    }

    @PostMapping("/{id}/closure")
    @Requires(Permission.editCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Closes a case, and releases the units that are still on it")
    Case closeCase(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody Closing form) {
        return dispatcher.close(
                actor,
                id,
                Field.required("closure", form.closure()),
                Field.optionalText("note", form.note(), Field.NOTE_LENGTH));
    }

    @DeleteMapping("/{id}/closure")
    @Requires(Permission.editCases)
    @Operation(summary = "Puts a closed case back in the queue")
    Case reopenCase(@PathVariable long id) {
        return dispatcher.reopen(id);
    }
}
