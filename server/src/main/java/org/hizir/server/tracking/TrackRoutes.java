package org.hizir.server.tracking;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.hizir.server.api.Code;
import org.hizir.server.api.Page;
import org.hizir.server.api.Paging;
import org.hizir.server.api.Refusal;
import org.hizir.server.fleet.Units;
import org.hizir.server.platform.Sql;
import org.hizir.server.roles.Open;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class TrackRoutes {
    private final Units units;
    private final Fixes fixes;
    private final FixPipeline pipeline;
    private final Clock clock;

    TrackRoutes(Units units, Fixes fixes, FixPipeline pipeline, Clock clock) {
        this.units = units;
        this.fixes = fixes;
        this.pipeline = pipeline;
        this.clock = clock;
    }

    @RequestMapping(
            path = "/track",
            method = {RequestMethod.GET, RequestMethod.POST})
    @Open
    @Operation(summary = "Takes a fix in the OsmAnd protocol. 200 means that it is on disk, or was set aside")
    void track(
            @Parameter(description = "The unit's tracker key") @RequestParam String id,
            @RequestParam String lat,
            @RequestParam String lon,
            @Parameter(description = "Unix seconds; now if absent") @RequestParam(required = false) @Nullable
                    String timestamp,
            @Parameter(description = "Knots") @RequestParam(required = false) @Nullable String speed,
            @Parameter(description = "Degrees from north") @RequestParam(required = false) @Nullable String bearing) {
        String unit = units.findIdByTrackerKey(id)
                .orElseThrow(() -> new Refusal(Code.unknownTracker, "No unit has this tracker key"));
        pipeline.receive(new OsmAndQuery(lat, lon, timestamp, speed, bearing).toFix(unit, clock.instant()));
    }

    @GetMapping("/api/v1/units/{id}/positions")
    @Requires(Permission.viewCases) // A track shows where patients live.
    @Operation(summary = "A unit's fixes, oldest first")
    Page<Fix> listPositions(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @ParameterObject Paging paging) {
        Instant afterCursor = Instant.ofEpochMilli(paging.numberOr(0) + 1);
        Instant start = from != null && from.isAfter(afterCursor) ? from : afterCursor;
        List<Fix> found = fixes.listBetween(
                units.get(id).id(), start, requireNonNullElse(to, Sql.LAST_TIME), paging.rowsToFetch());
        return paging.page(found, fix -> fix.time().toEpochMilli());
    }
}
