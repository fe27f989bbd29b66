package org.hizir.server.dispatch.notes;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.missions.Missions;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1/cases/{id}/notes")
final class NoteRoutes {
    record NoteForm(CaseNotes.NoteKind kind, String text) {}

    private final CaseNotes notes;
    private final Cases cases;
    private final Missions missions;

    NoteRoutes(CaseNotes notes, Cases cases, Missions missions) {
        this.notes = notes;
        this.cases = cases;
        this.missions = missions;
    }

    @GetMapping
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "A case's notes, and the advice given to its caller and crews, oldest first")
    Page<CaseNotes.CaseNote> listNotes(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        missions.requireAccessToCase(actor, id);
        return Page.whole(notes.listOf(cases.get(id).id()));
    }

    @PostMapping
    @Requires({Permission.viewCases, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    CaseNotes.CaseNote addNote(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody NoteForm form) {
        missions.requireAccessToCase(actor, id);
        return notes.add(
                cases.get(id).id(),
                Field.required("kind", form.kind()),
                Field.text("text", form.text(), Field.NOTE_LENGTH));
    }
}
