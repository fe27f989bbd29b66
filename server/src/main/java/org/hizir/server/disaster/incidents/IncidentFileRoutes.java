package org.hizir.server.disaster.incidents;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.table.Table;
import org.hizir.base.table.XlsxWriter;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.pdf.PrintWords;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Vital
@RestController
@RequestMapping("/api/v1")
final class IncidentFileRoutes {
    private static final int MOST_SHEETS = 200;

    private final Sql sql;
    private final Journal journal;
    private final Incidents incidents;
    private final Casualties casualties;
    private final BedReservations reservations;
    private final Settings settings;

    IncidentFileRoutes(
            Sql sql,
            Journal journal,
            Incidents incidents,
            Casualties casualties,
            BedReservations reservations,
            Settings settings) {
        this.sql = sql;
        this.journal = journal;
        this.incidents = incidents;
        this.casualties = casualties;
        this.reservations = reservations;
        this.settings = settings;
    }

    @GetMapping("/incidents/{id}/report.xlsx")
    @Requires(Permission.answerEnquiries)
    void exportIncidentWorkbook(
            @PathVariable long id,
            @RequestParam(defaultValue = "tr") PrintWords.PrintLanguage lang,
            HttpServletResponse response)
            throws IOException {
        List<Table> tables = gather(id, lang).toTables();
        XlsxWriter.write(Download.start(response, Download.XLSX, "olay-" + id + ".xlsx"), tables);
    }

    @GetMapping("/incidents/{id}/report.pdf")
    @Requires(Permission.answerEnquiries)
    void printIncident(
            @PathVariable long id,
            @RequestParam(defaultValue = "tr") PrintWords.PrintLanguage lang,
            HttpServletResponse response)
            throws IOException {
        byte[] pdf = gather(id, lang).toPdf(settings.isDemo());
        Download.start(response, MediaType.APPLICATION_PDF_VALUE, "olay-" + id + ".pdf")
                .write(pdf);
    }

    @GetMapping("/tags.pdf")
    @Requires({Permission.viewIncidents, Permission.triage})
    @Operation(summary = "Prints sheets of ten new QR tags each")
    void printTags(
            @RequestParam(defaultValue = "10") int sheets,
            @RequestParam(defaultValue = "tr") PrintWords.PrintLanguage lang,
            HttpServletResponse response)
            throws IOException {
        Field.within("sheets", sheets, 1, MOST_SHEETS);
        TagSheets.write(
                sheets,
                new PrintWords(lang, settings.timeZone()),
                Download.start(response, MediaType.APPLICATION_PDF_VALUE, "etiketler.pdf"));
    }

    private IncidentReport gather(long id, PrintWords.PrintLanguage language) {
        Incident incident = incidents.get(id);
        journal.recordReading("incident", id, null);
        return sql.readSnapshot(() -> {
            List<Casualty> all = casualties.listOf(id);
            IncidentBoard board = IncidentBoard.of(
                    incident, all, reservations, settings.clock().instant());
            Map<String, String> names = new HashMap<>();
            incidents
                    .listPoints(id)
                    .forEach(point -> names.put(IncidentReport.keyOf(Whereabouts.scene, point.id()), point.name()));
            board.hospitals()
                    .forEach(load -> names.put(IncidentReport.keyOf(Whereabouts.hospital, load.id()), load.name()));
            return new IncidentReport(
                    incident,
                    board,
                    all.stream().map(casualties::getFile).toList(),
                    names,
                    new PrintWords(language, settings.timeZone()),
                    settings.timeZone());
        });
    }
}
