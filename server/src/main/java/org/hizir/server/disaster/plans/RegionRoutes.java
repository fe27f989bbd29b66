package org.hizir.server.disaster.plans;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.hizir.base.table.Table;
import org.hizir.base.table.XlsxWriter;
import org.hizir.planning.region.ExampleRegion;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.RegionReader;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.Uploads;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/regions")
final class RegionRoutes {
    /** {@code base64} is the file's bytes. Its name says which table it is, unless it is a whole region's workbook. */
    record RegionFile(String name, String base64) {}

    /** {@code scenarios} names the file or sheet to take them from, if there are several. */
    record RegionUpload(
            String name, List<RegionFile> files, @Nullable String scenarios) {}

    record RegionTable(String name, List<String> columns, List<List<String>> rows) {}

    record RegionTables(String name, List<RegionTable> tables) {}

    private final Regions regions;

    RegionRoutes(Regions regions) {
        this.regions = regions;
    }

    @GetMapping
    @Requires(Permission.viewPlans)
    Page<Regions.RegionSummary> listRegions(@ParameterObject Paging paging) {
        return paging.page(
                regions.list(paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch()), Regions.RegionSummary::id);
    }

    @PostMapping
    @Requires(Permission.plan)
    @ResponseStatus(HttpStatus.CREATED)
    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = RegionUpload.class)))
    Regions.RegionSummary uploadRegion(HttpServletRequest request) throws IOException {
        RegionUpload upload = Uploads.readJson(request, RegionUpload.class);
        RegionFiles files = new RegionFiles();
        for (RegionFile file : Field.optionalList("files", upload.files())) {
            files.add(Field.text("name", file.name(), Field.NAME_LENGTH), decode(file));
        }
        if (upload.scenarios() != null) {
            files.useScenarios(upload.scenarios(), false);
        }
        return regions.add(Field.text("name", upload.name(), Field.NAME_LENGTH), RegionReader.read(files));
    }

    @PostMapping("/examples")
    @Requires(Permission.plan)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Adds the demo's made-up town, once for each of the disaster report's two sets of scenarios")
    Page<Regions.RegionSummary> addExampleRegions() {
        return Page.whole(List.of(
                regions.add(
                        "Hayalören, ambulans senaryoları (uydurma)",
                        RegionReader.read(ExampleRegion.open().useScenarios(ExampleRegion.TRANSPORT_SCENARIOS, false))),
                regions.add("Hayalören (uydurma)", RegionReader.read(ExampleRegion.open()))));
    }

    @GetMapping("/{id}")
    @Requires(Permission.viewPlans)
    RegionTables getRegion(@PathVariable long id) {
        Regions.Named region = regions.get(id);
        return new RegionTables(
                region.name(),
                region.content().toTables().stream()
                        .map(table -> new RegionTable(
                                table.name(),
                                table.columns(),
                                table.rows().stream()
                                        .map(row ->
                                                row.stream().map(Table::show).toList())
                                        .toList()))
                        .toList());
    }

    @PutMapping("/{id}")
    @Requires(Permission.plan)
    @RequestBody(required = true, content = @Content(schema = @Schema(implementation = RegionTables.class)))
    Regions.RegionSummary editRegion(@PathVariable long id, HttpServletRequest request) throws IOException {
        RegionTables edited = Uploads.readJson(request, RegionTables.class);
        List<Table> tables = Field.optionalList("tables", edited.tables()).stream()
                .map(table -> new Table(
                        Field.text("name", table.name(), Field.NAME_LENGTH),
                        Field.list("columns", table.columns()),
                        Field.list("rows", table.rows())))
                .toList();
        return regions.replace(
                id, Field.text("name", edited.name(), Field.NAME_LENGTH), RegionReader.read(RegionFiles.of(tables)));
    }

    @DeleteMapping("/{id}")
    @Requires(Permission.plan)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeRegion(@PathVariable long id) {
        regions.remove(id);
    }

    @GetMapping("/{id}/region.xlsx")
    @Requires(Permission.viewPlans)
    void exportRegion(@PathVariable long id, HttpServletResponse response) throws IOException {
        Regions.Named region = regions.get(id);
        XlsxWriter.write(
                Download.start(response, Download.XLSX, region.name() + ".xlsx"),
                region.content().toTables());
    }

    private static byte[] decode(RegionFile file) {
        try {
            return Base64.getDecoder().decode(Field.required("base64", file.base64()));
        } catch (IllegalArgumentException e) {
            throw new InvalidField("base64", "of " + file.name() + " is not Base64");
        }
    }
}
