package org.hizir.server.dispatch.advice;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.maps.routing.Origin;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.geography.roads.LiveRoads;
import org.springframework.stereotype.Component;

/** Driving times from many places to many, on the roads as they are now. */
@Component
public final class DrivingTable {
    private final CurrentMap map;
    private final LiveRoads roads;
    private final Clock clock;

    DrivingTable(CurrentMap map, LiveRoads roads, Clock clock) {
        this.map = map;
        this.roads = roads;
        this.clock = clock;
    }

    public Origin originOf(UnitState unit) {
        return unit.position().asOriginAt(clock.instant());
    }

    /** By origin and goal. Infinite where no open road leads, and by straight line for what is off the map. */
    public double[][] getMinutes(List<Origin> origins, List<Point> goals) {
        double[][] minutes = new double[origins.size()][goals.size()];
        IntStream.range(0, goals.size()).parallel().forEach(goal -> {
            double[] seconds = DrivingTimes.use(map, roads, goals.get(goal), times -> measure(times, origins));
            for (int origin = 0; origin < seconds.length; origin++) {
                minutes[origin][goal] = seconds[origin] / 60;
            }
        });
        return minutes;
    }

    private static double[] measure(DrivingTimes times, List<Origin> origins) {
        double[] seconds = new double[origins.size()];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        times.rank(origins, origins.size()).forEach(arrival -> seconds[arrival.origin()] = arrival.seconds());
        for (int origin = 0; origin < seconds.length; origin++) {
            Point from = origins.get(origin).point();
            if (Double.isInfinite(seconds[origin])
                    && times.roads() != null
                    && !times.roads().covers(from)) {
                seconds[origin] = DrivingTimes.straightLineSeconds(from, times.place());
            }
        }
        return seconds;
    }
}
