package org.hizir.server.operations.imports;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.hizir.base.Bounds;
import org.hizir.base.table.Column;
import org.hizir.base.table.XlsxWriter;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.FileBody;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.api.Uploads;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.geography.map.CurrentMap;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/imports/{kind}")
final class ImportRoutes {
    private final Registers registers;
    private final CurrentMap map;
    private final ZoneId zone;

    ImportRoutes(Sql sql, Journal journal, Clock clock, CurrentMap map, Settings settings) {
        this.registers = Registers.of(sql, journal, clock);
        this.map = map;
        this.zone = settings.timeZone();
    }

    @PostMapping
    @Requires({Permission.editFleet, Permission.editRosters})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Loads a CSV, TSV or XLSX table: adds and updates by id, removes nothing, and is all or nothing")
    @FileBody
    ImportCounts importTable(
            @AuthenticationPrincipal Actor actor, @PathVariable ImportKind kind, HttpServletRequest request)
            throws IOException {
        return read(actor, kind, request).save(registers);
    }

    @PostMapping("/preview")
    @Requires({Permission.editFleet, Permission.editRosters})
    @Operation(summary = "What importing the table would do. Changes nothing")
    @FileBody
    Preview previewImport(
            @AuthenticationPrincipal Actor actor, @PathVariable ImportKind kind, HttpServletRequest request)
            throws IOException {
        return read(actor, kind, request).preview(registers);
    }

    @GetMapping("/template.xlsx")
    @Requires({Permission.editFleet, Permission.editRosters})
    @Operation(summary = "An empty workbook to fill in, whose columns keep codes and phone numbers as they are typed")
    void getTemplate(@PathVariable ImportKind kind, HttpServletResponse response) throws IOException {
        List<String> headings =
                kind.form(zone).columns().stream().map(Column::name).toList();
        try (var workbook =
                new XlsxWriter(Download.start(response, Download.XLSX, kind + ".xlsx"), kind.name(), headings)) {
            workbook.keepTypingAsText();
        }
    }

    private ParsedTable<?> read(Actor actor, ImportKind kind, HttpServletRequest request) throws IOException {
        if (!actor.may(kind.permission())) {
            throw new Refusal(ProblemCode.forbidden, "The role " + actor.role() + " may not import " + kind);
        }
        Bounds home = map.find().map(city -> city.summary().bounds()).orElse(Bounds.TURKEY);
        return kind.read("The file", Uploads.read(request), home, zone);
    }
}
