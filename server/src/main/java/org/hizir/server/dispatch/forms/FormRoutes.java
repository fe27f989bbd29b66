package org.hizir.server.dispatch.forms;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.Edit;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.pdf.PrintWords;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.dispatch.missions.Missions;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
final class FormRoutes {
    private static final int DIAGNOSES_OFFERED = 20;

    private final Forms forms;
    private final FormReader reader;
    private final Diagnoses diagnoses;
    private final Missions missions;
    private final Settings settings;

    FormRoutes(Forms forms, FormReader reader, Diagnoses diagnoses, Missions missions, Settings settings) {
        this.forms = forms;
        this.reader = reader;
        this.diagnoses = diagnoses;
        this.missions = missions;
        this.settings = settings;
    }

    @GetMapping("/forms")
    @Requires({Permission.viewCases, Permission.ownMissions})
    @Operation(summary = "A case's forms, or else all that are open, oldest first. A crew gets only its own")
    Page<Forms.FormEntry> listForms(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(name = "case", required = false) @Nullable Long caseId,
            @ParameterObject Paging paging) {
        return paging.page(
                forms.list(caseId, actor.unit(), paging.numberOr(0), paging.rowsToFetch()), Forms.FormEntry::id);
    }

    @PostMapping("/missions/{id}/forms")
    @Requires({Permission.patientRecords, Permission.ownMissions})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Adds a form for one more patient. Each mission has its first from the start")
    Form addForm(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return forms.add(missions.getFor(actor, id).id());
    }

    @GetMapping("/forms/{id}")
    @Requires({Permission.patientRecords, Permission.ownMissions, Permission.ownHospital})
    @Operation(summary = "A patient's form. Each reading is journalled")
    Sheet getForm(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return reader.read(actor, id);
    }

    @GetMapping("/forms/{id}/form.pdf")
    @Requires({Permission.patientRecords, Permission.ownMissions, Permission.ownHospital})
    @Operation(summary = "The form for printing, in Turkish or, with language=en, in English")
    void printForm(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "tr") PrintWords.PrintLanguage language,
            HttpServletResponse response)
            throws IOException {
        Sheet sheet = reader.read(actor, id);
        byte[] pdf = new FormPrint(sheet, language, settings).toPdf();
        Download.start(
                        response,
                        "application/pdf",
                        "form-" + sheet.protocolNumber().replace('/', '-') + "-" + id + ".pdf")
                .write(pdf);
    }

    @PatchMapping("/forms/{id}")
    @Requires({Permission.patientRecords, Permission.ownMissions})
    @Operation(
            summary =
                    "Writes the fields that differ between was and now, keeping what others have written meanwhile, and each value that it replaces")
    Sheet editForm(@AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestBody Edit<FormContent> edit) {
        reader.requireAccess(actor, id);
        return reader.read(actor, forms.edit(id, edit).id());
    }

    @PutMapping("/forms/{id}/closure")
    @Requires({Permission.patientRecords, Permission.ownMissions})
    @Operation(summary = "Closes a form. It needs an outcome, and in a forensic case the report to the police")
    Sheet closeForm(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        reader.requireAccess(actor, id);
        return reader.read(actor, forms.close(id).id());
    }

    @GetMapping("/diagnoses")
    @Requires({Permission.patientRecords, Permission.ownMissions, Permission.viewReports})
    @Operation(summary = "Searches the centre's ICD-10 list by code or by the starts of words")
    Page<Diagnosis> searchDiagnoses(@RequestParam String q) {
        return Page.whole(diagnoses.search(
                requireNonNullElse(Field.optionalText("q", q, Field.NAME_LENGTH), ""), DIAGNOSES_OFFERED));
    }
}
