package org.hizir.server.imports;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.hizir.base.Bounds;
import org.hizir.base.table.Column;
import org.hizir.base.table.XlsxWriter;
import org.hizir.maps.CityMap;
import org.hizir.server.api.Download;
import org.hizir.server.api.Uploads;
import org.hizir.server.geography.CurrentMap;
import org.hizir.server.platform.Sql;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/imports/{kind}")
final class ImportRoutes {
    private final Sql sql;
    private final Registers registers;
    private final CurrentMap map;

    ImportRoutes(Sql sql, Registers registers, CurrentMap map) {
        this.sql = sql;
        this.registers = registers;
        this.map = map;
    }

    @PostMapping
    @Requires(Permission.editFleet)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Loads a CSV, TSV or XLSX table: adds and updates by id, removes nothing, and is all or nothing")
    @TableBody
    ImportCounts importTable(@PathVariable ImportKind kind, HttpServletRequest request) throws IOException {
        return read(kind, request).save(sql, registers);
    }

    @PostMapping("/preview")
    @Requires(Permission.editFleet)
    @Operation(summary = "What importing the table would do. Changes nothing")
    @TableBody
    Preview previewImport(@PathVariable ImportKind kind, HttpServletRequest request) throws IOException {
        return read(kind, request).preview(sql, registers);
    }

    @GetMapping("/template.xlsx")
    @Requires(Permission.editFleet)
    @Operation(summary = "An empty workbook to fill in, whose columns keep codes and phone numbers as they are typed")
    void getTemplate(@PathVariable ImportKind kind, HttpServletResponse response) throws IOException {
        List<String> headings = kind.form().columns().stream().map(Column::name).toList();
        try (var workbook =
                new XlsxWriter(Download.start(response, Download.XLSX, kind + ".xlsx"), kind.name(), headings)) {
            workbook.keepTypingAsText();
        }
    }

    private ReadTable<?> read(ImportKind kind, HttpServletRequest request) throws IOException {
        Bounds home = map.find()
                .map(CityMap::summary)
                .map(box -> new Bounds(box.south(), box.west(), box.north(), box.east()))
                .orElse(Bounds.TURKEY);
        return kind.read("The file", Uploads.read(request), home);
    }
}
