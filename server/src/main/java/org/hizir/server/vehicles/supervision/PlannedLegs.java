package org.hizir.server.vehicles.supervision;

import java.util.List;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.advice.MissionRouter;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.geography.roads.LiveRoads;
import org.springframework.stereotype.Component;

/** Keeps the way that each unit was first shown for its present leg, which is what it can be off. */
@Component
final class PlannedLegs {
    private final Sql sql;
    private final MissionRouter router;
    private final LiveRoads roads;

    PlannedLegs(Sql sql, MissionRouter router, LiveRoads roads) {
        this.sql = sql;
        this.router = router;
        this.roads = roads;
    }

    /** A new goal, criterion or mark makes a new leg. Empty if there is no map or no route. */
    List<Point> get(Mission mission, Point goal, String marks) {
        String leg = Secrets.hash(
                Long.toString(mission.id()), goal.toString(), mission.routeBy().name(), marks);
        return sql.find(
                        "select lats::text[], lons::text[] from planned_legs where unit = ? and leg = ?",
                        PlannedLegs::read,
                        mission.unit(),
                        leg)
                .orElseGet(() -> {
                    List<Point> line = plan(mission, goal);
                    sql.update(
                            """
                    insert into planned_legs values (?, ?, ?::float8[], ?::float8[])
                    on conflict (unit) do update set (leg, lats, lons) = (excluded.leg, excluded.lats, excluded.lons)""",
                            mission.unit(),
                            leg,
                            line.stream().map(Point::lat).toList(),
                            line.stream().map(Point::lon).toList());
                    return line;
                });
    }

    String describeMarks() {
        return roads.listMarksInForce().toString();
    }

    private List<Point> plan(Mission mission, Point goal) {
        try {
            return router.route(mission, goal).geometry().listPoints();
        } catch (Refusal noMapOrRoute) {
            return List.of();
        }
    }

    private static List<Point> read(ResultRow row) {
        List<String> lats = row.texts("lats");
        List<String> lons = row.texts("lons");
        return IntStream.range(0, lats.size())
                .mapToObj(i -> new Point(Double.parseDouble(lats.get(i)), Double.parseDouble(lons.get(i))))
                .toList();
    }
}
