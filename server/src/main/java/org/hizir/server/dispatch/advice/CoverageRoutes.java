package org.hizir.server.dispatch.advice;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.hizir.maps.routing.Coverage;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Roads;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.platform.Memo;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.hizir.server.dispatch.units.UnitBoard;
import org.hizir.server.geography.roads.GeoJson;
import org.hizir.server.geography.roads.LiveRoads;
import org.hizir.server.resources.fleet.Station;
import org.hizir.server.resources.fleet.Stations;
import org.hizir.server.resources.fleet.UnitKind;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The map's layers that show how well the fleet is spread. */
@Vital
@RestController
@RequestMapping("/api/v1/map")
final class CoverageRoutes {
    private static final int MAX_MINUTES = 60;

    /** {@code uncovered} are the streets that none of the {@code freeUnits} can reach within the time. */
    record CoverageLayer(
            int minutes,
            int freeUnits,
            double uncoveredMeters,
            double totalMeters,
            GeoJson.MultiLineString uncovered) {}

    record StationArea(String station, GeoJson.MultiLineString streets) {}

    private final LiveRoads roads;
    private final UnitBoard board;
    private final Stations stations;
    private final Clock clock;
    private final Memo<Page<StationArea>> areas = new Memo<>();
    private final Object covering = new Object();
    private @Nullable CoverageLayer latest;
    private long latestNanos;

    CoverageRoutes(LiveRoads roads, UnitBoard board, Stations stations, Clock clock) {
        this.roads = roads;
        this.board = board;
        this.stations = stations;
        this.clock = clock;
    }

    @GetMapping("/coverage")
    @Requires(Permission.viewFleet)
    @Operation(summary = "The streets that no free emergency unit can reach in time, from where it is now")
    CoverageLayer getCoverage(@RequestParam(defaultValue = "10") int minutes) {
        Field.within("minutes", minutes, 1, MAX_MINUTES);
        long askedNanos = System.nanoTime();
        // On a province this takes seconds. Screens that ask meanwhile share the answer, and leave dispatch its cores.
        synchronized (covering) {
            if (latest == null || latest.minutes() != minutes || latestNanos - askedNanos < 0) {
                latest = cover(minutes);
                latestNanos = System.nanoTime();
            }
            return latest;
        }
    }

    private CoverageLayer cover(int minutes) {
        Instant now = clock.instant();
        List<Origin> free = board.list().stream()
                .filter(unit -> unit.status().isFree() && unit.details().kind() == UnitKind.emergency)
                .map(unit -> unit.position().asOriginAt(now))
                .toList();
        Coverage coverage = roads.get().cover(free, minutes * 60);
        return new CoverageLayer(
                minutes,
                free.size(),
                coverage.uncoveredMeters(),
                coverage.totalMeters(),
                GeoJson.MultiLineString.of(coverage.uncovered()));
    }

    @GetMapping("/station-areas")
    @Requires(Permission.viewFleet)
    @Operation(summary = "For each station, the streets that it reaches sooner than any other")
    synchronized Page<StationArea> listStationAreas() {
        List<Station> all = stations.list();
        Roads now = roads.get();
        return areas.get(
                List.of(now, all),
                () -> Page.whole(now.divide(all.stream().map(Station::point).toList()).stream()
                        .map(area ->
                                new StationArea(all.get(area.station()).id(), GeoJson.MultiLineString.of(area.lines())))
                        .toList()));
    }
}
