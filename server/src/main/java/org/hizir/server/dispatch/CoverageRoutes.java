package org.hizir.server.dispatch;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.hizir.maps.routing.Coverage;
import org.hizir.maps.routing.Origin;
import org.hizir.server.api.Field;
import org.hizir.server.api.Page;
import org.hizir.server.fleet.Station;
import org.hizir.server.fleet.Stations;
import org.hizir.server.fleet.UnitKind;
import org.hizir.server.roads.GeoJson;
import org.hizir.server.roads.LiveRoads;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The map's layers that show how well the fleet is spread. */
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
    Page<StationArea> listStationAreas() {
        List<Station> all = stations.list();
        return Page.whole(roads.get().divide(all.stream().map(Station::point).toList()).stream()
                .map(area -> new StationArea(all.get(area.station()).id(), GeoJson.MultiLineString.of(area.lines())))
                .toList());
    }
}
