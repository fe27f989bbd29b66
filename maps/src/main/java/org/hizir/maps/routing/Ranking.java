package org.hizir.maps.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hizir.base.Point;
import org.hizir.maps.routing.Approach.Way;
import org.jspecify.annotations.Nullable;

/**
 * Widens one search from a place until the soonest vehicles are certain. If some cannot get there, it goes on from the
 * next nearest point of road, and the next.
 */
final class Ranking {
    private static final int LEAST_STEP_BUCKETS = 20;

    /** Covers the rounding of times and the flat-earth measure of short distances. */
    private static final double BOUND_SLACK = 0.99;

    private record Placed(RoadProjection foot, List<Start> starts) {}

    private static final class Vehicle {
        final int index;
        final Origin origin;
        final int leastMillis;

        @Nullable
        Placed placed;

        Vehicle(int index, Origin origin, int leastMillis) {
            this.index = index;
            this.origin = origin;
            this.leastMillis = leastMillis;
        }
    }

    private final Snapper snapper;
    private final Starts starts;
    private final Costs costs;
    private final Search search;
    private final List<Vehicle> waiting = new ArrayList<>();

    /** No vehicle that is still waiting can take less. */
    private int certainMillis;

    Ranking(RoadGraph graph, Snapper snapper, Costs costs, Search search) {
        this.snapper = snapper;
        starts = new Starts(graph, costs);
        this.costs = costs;
        this.search = search;
    }

    /** The first {@code limit} origins: those that get nearest the place, and of those the soonest. */
    List<Drive> rank(List<Origin> origins, Point place, RoadProjection finish, int limit) {
        for (Origin origin : origins) {
            double meters = Math.max(0, origin.point().metersTo(place) - finish.offRoadMeters()) * BOUND_SLACK;
            waiting.add(new Vehicle(waiting.size(), origin, costs.conditions.speeds.leastMillis(meters)));
        }
        List<Drive> drives = new ArrayList<>(rankTo(finish, limit));
        if (drives.size() < limit) {
            int land = snapper.getLand(finish);
            waiting.removeIf(vehicle -> vehicle.placed == null || snapper.getLand(vehicle.placed.foot) != land);
        }
        if (drives.size() < limit && !waiting.isEmpty()) {
            for (RoadProjection other : snapper.listOtherFinishes(place, finish)) {
                if (drives.size() >= limit || waiting.isEmpty()) {
                    break;
                }
                keepThoseWithin(other.offRoadMeters(), place, drives);
                if (drives.size() < limit && isWorthTrying(other)) {
                    drives.addAll(rankTo(other, limit - drives.size()));
                }
            }
        }
        return drives.subList(0, Math.min(limit, drives.size()));
    }

    /** A vehicle that stands in a closure, nearer the place than any open road, has arrived. */
    private void keepThoseWithin(double meters, Point place, List<Drive> drives) {
        waiting.removeIf(vehicle -> {
            RoadProjection at = Objects.requireNonNull(vehicle.placed).foot;
            boolean isInClosure = costs.conditions.isClosed(at.arc(), at.share(), at.share())
                    || costs.conditions.isClosed(RoadGraph.reverse(at.arc()), 1 - at.share(), 1 - at.share());
            if (!isInClosure || at.point().metersTo(place) > meters) {
                return false;
            }
            int millis = Speeds.offRoadMillis(at.offRoadMeters());
            List<Leg> nowhere = List.of(new Leg(at.arc(), at.share(), at.share()));
            return drives.add(new Drive(vehicle.index, at, at, millis, millis, 0, () -> nowhere));
        });
    }

    /** A far end is worth a drive if the place is cut off from the town, but not if the vehicle is. */
    private boolean isWorthTrying(RoadProjection other) {
        boolean isSearched = search.hasReached(other.arc()) && !costs.conditions.isMarked(other.arc());
        boolean isPlaceCutOff = search.countReached() < costs.conditions.arcs.count() / 2;
        return (!isSearched || other.isAtNode()) && (other.offRoadMeters() <= RoadIndex.REACH_METERS || isPlaceCutOff);
    }

    private List<Drive> rankTo(RoadProjection finish, int limit) {
        Approach approach = new Approach(search, costs, snapper.listSpots(finish));
        List<Drive> drives = new ArrayList<>();
        boolean wantsAll = limit >= waiting.size();
        for (int searched = 0; !waiting.isEmpty() && limit > 0; ) {
            int step = Math.max(LEAST_STEP_BUCKETS, searched / 8);
            searched += step;
            search.widen(step);
            certainMillis = search.leastMillisToCome();
            // Snapping costs more than a short search, so a vehicle that cannot be this near yet is left alone.
            int nearMillis = certainMillis;
            waiting.removeIf(vehicle -> vehicle.leastMillis <= nearMillis && decide(vehicle, approach, finish, drives));
            if (search.isExhausted() || (!wantsAll && countCertain(drives) >= limit)) {
                break;
            }
        }
        drives.sort(Comparator.comparingInt(Drive::millis).thenComparingInt(Drive::origin));
        return drives.subList(0, Math.min(limit, drives.size()));
    }

    private long countCertain(List<Drive> drives) {
        return drives.stream().filter(drive -> drive.millis() < certainMillis).count();
    }

    /** Adds the vehicle's drive if it cannot be bettered. False while the vehicle must wait for a wider search. */
    private boolean decide(Vehicle vehicle, Approach approach, RoadProjection finish, List<Drive> drives) {
        if (vehicle.placed == null) {
            vehicle.placed = snapper.findStart(vehicle.origin)
                    .map(foot -> new Placed(
                            foot,
                            starts.list(
                                    snapper.listSpots(foot), foot.offRoadMeters(), vehicle.origin.headingDegrees())))
                    .orElse(null);
        }
        Placed placed = vehicle.placed;
        if (placed == null) {
            return true;
        }
        Way way = approach.findWay(placed.starts);
        if (way == null) {
            return false;
        }
        if (!search.isFinal(way.cost())) {
            certainMillis = Math.min(certainMillis, way.millis());
            return false;
        }
        int setOff = way.start().setOffMillis();
        return drives.add(new Drive(
                vehicle.index,
                placed.foot,
                finish,
                setOff,
                way.millis(),
                approach.meters(way),
                () -> approach.listLegs(way)));
    }
}
