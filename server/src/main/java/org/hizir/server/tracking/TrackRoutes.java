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
    private static final double KMH_PER_KNOT = 1.852;

    /** As seconds this is the year 5138, and as milliseconds 1973, so it tells the two apart. */
    private static final double LEAST_MILLISECONDS = 1e11;

    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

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
            @RequestParam double lat,
            @RequestParam double lon,
            @Parameter(description = "Unix seconds; now if absent") @RequestParam(required = false) @Nullable
                    Double timestamp,
            @Parameter(description = "Knots") @RequestParam(required = false) @Nullable Double speed,
            @Parameter(description = "Degrees from north") @RequestParam(required = false) @Nullable Double bearing) {
        String unit = units.findIdByTrackerKey(id)
                .orElseThrow(() -> new Refusal(Code.unknownTracker, "No unit has this tracker key"));
        Double speedKmh =
                speed != null && speed >= 0 && Double.isFinite(speed * KMH_PER_KNOT) ? speed * KMH_PER_KNOT : null;
        Double course = bearing != null && bearing >= 0 && bearing <= 360 ? bearing : null;
        pipeline.receive(
                new Fix(unit, timestamp == null ? clock.instant() : toTime(timestamp), lat, lon, speedKmh, course));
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
        List<Fix> found =
                fixes.listBetween(units.get(id).id(), start, requireNonNullElse(to, END_OF_TIME), paging.rowsToFetch());
        return paging.page(found, fix -> fix.time().toEpochMilli());
    }

    /** Any number gives a time that can be stored, so that an absurd one is set aside and not sent again for ever. */
    private static Instant toTime(double timestamp) {
        long millis = Math.round(timestamp < LEAST_MILLISECONDS ? timestamp * 1000 : timestamp);
        return Instant.ofEpochMilli(Math.max(0, Math.min(millis, END_OF_TIME.toEpochMilli())));
    }
}
