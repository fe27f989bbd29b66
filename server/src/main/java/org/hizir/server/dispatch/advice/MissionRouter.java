package org.hizir.server.dispatch.advice;

import java.time.Clock;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.maps.routing.Arrival;
import org.hizir.maps.routing.Origin;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.units.UnitBoard;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.geography.roads.LiveRoads;
import org.hizir.server.geography.roads.RouteView;
import org.springframework.stereotype.Component;

/** Finds the route and the driving time of a mission's unit. */
@Component
public final class MissionRouter {
    private final UnitBoard board;
    private final LiveRoads roads;
    private final CurrentMap map;
    private final Clock clock;

    MissionRouter(UnitBoard board, LiveRoads roads, CurrentMap map, Clock clock) {
        this.board = board;
        this.roads = roads;
        this.map = map;
        this.clock = clock;
    }

    public RouteView route(Mission mission, Point goal) {
        return roads.route(originOf(mission), goal, mission.routeBy());
    }

    public Origin originOf(Mission mission) {
        return board.get(mission.unit()).position().asOriginAt(clock.instant());
    }

    /** By road where the map can tell, and else by straight line. */
    public long getSeconds(Origin from, Point to) {
        double seconds = DrivingTimes.use(
                map,
                roads,
                to,
                times -> times.rank(List.of(from), 1).stream()
                        .map(Arrival::seconds)
                        .findFirst()
                        .orElseGet(() -> DrivingTimes.straightLineSeconds(from.point(), to)));
        return Math.round(seconds);
    }
}
