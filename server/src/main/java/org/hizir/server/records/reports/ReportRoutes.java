package org.hizir.server.records.reports;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.records.search.DiagnosisPrefix;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/reports")
final class ReportRoutes {
    enum ReportTable {
        responses,
        desks,
        callTypes,
        outcomes,
        diagnoses,
        commonestDiagnoses
    }

    private final Sql sql;
    private final ResponseTimes responses;
    private final DiagnosisCounts diagnoses;
    private final MissionExport missions;
    private final ZoneId zone;

    ReportRoutes(
            Sql sql, ResponseTimes responses, DiagnosisCounts diagnoses, MissionExport missions, Settings settings) {
        this.sql = sql;
        this.responses = responses;
        this.diagnoses = diagnoses;
        this.missions = missions;
        this.zone = settings.timeZone();
    }

    @GetMapping("/responses")
    @Requires(Permission.viewReports)
    @Operation(summary = "Times from the call to the first unit on scene, for the cases opened in a span")
    ResponseReport reportResponses(@ParameterObject Span span) {
        return responses.report(span.requireReportable());
    }

    @GetMapping("/calls")
    @Requires(Permission.viewReports)
    @Operation(
            summary = "Each desk's share of calls answered, and the types of call. A planner sees the desks numbered")
    CallReport reportCalls(@AuthenticationPrincipal Actor actor, @ParameterObject Span span) {
        return CallReport.of(sql, span.requireReportable(), actor.may(Permission.takeCalls));
    }

    @GetMapping("/outcomes")
    @Requires(Permission.viewReports)
    @Operation(summary = "The forms' outcomes, for the whole days that a span touches")
    OutcomeReport reportOutcomes(@ParameterObject Span span) {
        return OutcomeReport.of(sql, span.requireReportable().widenToDays(zone));
    }

    @GetMapping("/diagnoses")
    @Requires(Permission.viewReports)
    @Operation(
            summary =
                    "Patients with an ICD-10 code or prefix by neighbourhood, for whole days. Counts are rounded down to fives")
    DiagnosisReport reportDiagnoses(@ParameterObject Span span, @RequestParam(required = false) @Nullable String code) {
        return diagnoses.report(span.requireReportable().widenToDays(zone), DiagnosisPrefix.read("code", code));
    }

    @GetMapping("/tables/{table}.{format}")
    @Requires(Permission.viewReports)
    @Operation(summary = "One of the reports' tables as a file")
    void exportReport(
            @AuthenticationPrincipal Actor actor,
            @PathVariable ReportTable table,
            @PathVariable Export.Format format,
            @ParameterObject Span span,
            @RequestParam(required = false) @Nullable String code,
            HttpServletResponse response)
            throws IOException {
        Export export =
                switch (table) {
                    case responses -> reportResponses(span).export();
                    case desks -> reportCalls(actor, span).exportDesks();
                    case callTypes -> reportCalls(actor, span).exportTypes();
                    case outcomes -> reportOutcomes(span).export();
                    case diagnoses -> reportDiagnoses(span, code).exportNeighbourhoods();
                    case commonestDiagnoses -> reportDiagnoses(span, code).exportCommonest();
                };
        export.send(format, span, zone, response);
    }

    @GetMapping("/missions.{format}")
    @Requires(Permission.patientRecords)
    @Operation(
            summary =
                    "One row for each mission assigned in a span of any length, with its case's note. It is journalled")
    void exportMissions(@PathVariable Export.Format format, @ParameterObject Span span, HttpServletResponse response)
            throws IOException {
        missions.start(span).send(format, span, zone, response);
    }
}
