package org.hizir.server.dispatch.advice;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.maps.routing.Arrival;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Roads;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.geography.roads.LiveRoads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Driving times to one place: by road if the map can give them, and else by straight line. */
record DrivingTimes(RankingMethod method, @Nullable Roads roads, Point place) {
    private static final Logger LOG = LoggerFactory.getLogger(DrivingTimes.class);

    /** About what is left of an ambulance's speed in town once the streets' detours are taken off. */
    private static final double STRAIGHT_LINE_METERS_PER_SECOND = 30 / 3.6;

    /** Does the work by road if it can. If the map fails at any point, does all of it again by straight line. */
    static <T> T use(CurrentMap current, LiveRoads live, Point place, Function<DrivingTimes, T> work) {
        RankingMethod fallback = current.isBroken() ? RankingMethod.mapFailed : RankingMethod.noMap;
        if (current.find().isPresent()) {
            try {
                Roads roads = live.get();
                if (roads.covers(place)) {
                    return work.apply(new DrivingTimes(RankingMethod.road, roads, place));
                }
                fallback = RankingMethod.offMap;
            } catch (RuntimeException e) {
                LOG.error("Ranking by road failed; going by straight line", e);
                fallback = RankingMethod.mapFailed;
            }
        }
        return work.apply(new DrivingTimes(fallback, null, place));
    }

    static double straightLineSeconds(Point from, Point to) {
        return from.metersTo(to) / STRAIGHT_LINE_METERS_PER_SECOND;
    }

    /** The soonest {@code limit}, soonest first. Origins that no road connects are absent. */
    List<Arrival> rank(List<Origin> origins, int limit) {
        return roads == null || origins.isEmpty()
                ? rankByStraightLine(origins, limit)
                : roads.rank(origins, place, limit);
    }

    List<Arrival> rankByStraightLine(List<Origin> origins, int limit) {
        return IntStream.range(0, origins.size())
                .mapToObj(index -> {
                    Point from = origins.get(index).point();
                    return new Arrival(index, straightLineSeconds(from, place), from.metersTo(place), 0);
                })
                .sorted(Comparator.comparingDouble(Arrival::seconds))
                .limit(limit)
                .toList();
    }
}
