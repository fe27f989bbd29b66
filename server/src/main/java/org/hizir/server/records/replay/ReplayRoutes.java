package org.hizir.server.records.replay;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.hizir.server.core.api.Download;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.records.reports.Export;
import org.hizir.server.records.reports.Span;
import org.hizir.server.resources.fleet.Unit;
import org.hizir.server.resources.fleet.Units;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A track shows where patients live, so all of this is for those who may see cases. */
@RestController
@RequestMapping("/api/v1")
final class ReplayRoutes {
    enum TrackFormat {
        gpx,
        geojson
    }

    private final Sql sql;
    private final Replays replays;
    private final TrackFiles files;
    private final Units units;
    private final ZoneId zone;

    ReplayRoutes(Sql sql, Replays replays, TrackFiles files, Units units, Settings settings) {
        this.sql = sql;
        this.replays = replays;
        this.files = files;
        this.units = units;
        this.zone = settings.timeZone();
    }

    @GetMapping("/replay")
    @Requires(Permission.viewCases)
    @Operation(
            summary =
                    "One unit's track, or the whole fleet's, thinned to what a screen can show, with stops, steps and crews")
    Replay getReplay(@RequestParam(required = false) @Nullable String unit, @ParameterObject Span span) {
        return replays.read(
                (unit == null ? units.list() : List.of(units.get(Field.id("unit", unit))))
                        .stream().map(Unit::id).toList(),
                span);
    }

    @GetMapping("/travel")
    @Requires(Permission.viewCases)
    @Operation(summary = "Each unit's distance and speeds in a span, from all of its fixes")
    Page<Travel> listTravel(@ParameterObject Span span) {
        return Page.whole(Travel.list(sql, span));
    }

    @GetMapping("/travel.{format}")
    @Requires(Permission.viewCases)
    void exportTravel(@PathVariable Export.Format format, @ParameterObject Span span, HttpServletResponse response)
            throws IOException {
        Export.of(
                        "travel",
                        "unit meters moving_seconds mean_kmh top_kmh fixes",
                        Travel.list(sql, span),
                        row -> Export.row(
                                row.unit(),
                                row.meters(),
                                row.movingSeconds(),
                                row.meanKmh(),
                                row.topKmh(),
                                row.fixes()))
                .send(format, span, zone, response);
    }

    @GetMapping("/units/{id}/track.{format}")
    @Requires(Permission.viewCases)
    @Operation(summary = "Every fix of a unit in a span, as a file")
    void exportTrack(
            @PathVariable String id,
            @PathVariable TrackFormat format,
            @ParameterObject Span span,
            HttpServletResponse response)
            throws IOException {
        String unit = units.get(id).id();
        String name = unit + "_" + LocalDate.ofInstant(span.from(), zone) + "." + format;
        switch (format) {
            case gpx -> files.writeGpx(unit, span, Download.start(response, "application/gpx+xml", name));
            case geojson -> files.writeGeoJson(unit, span, Download.start(response, "application/geo+json", name));
        }
    }
}
