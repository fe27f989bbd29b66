package org.hizir.planning.region;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hizir.base.Point;

/** The kilometres between places before any damage: as listed, else by road, else by straight line with a detour. */
public final class Distances {
    /** A road map. */
    public interface RoadKilometres {
        RoadKilometres NO_MAP =
                (from, to) -> from.stream().mapToDouble(place -> Double.NaN).toArray();

        /** NaN for a place that no road connects. */
        double[] measure(List<Point> from, Point to);
    }

    private final Map<String, Map<String, Double>> listed = new HashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, double[]> byRoad = new ConcurrentHashMap<>();
    private final List<Point> points = new ArrayList<>();
    private final RoadKilometres roads;
    private final double detour;

    public Distances(Region region, RoadKilometres roads, double detour) {
        this.roads = roads;
        this.detour = detour;
        region.distances().forEach(row -> listFrom(row.from()).put(row.to(), row.km()));
        region.distances().forEach(row -> listFrom(row.to()).putIfAbsent(row.from(), row.km()));
        for (Place place : region.listPlaces()) {
            positions.put(place.id(), points.size());
            points.add(place.point());
        }
    }

    private Map<String, Double> listFrom(String id) {
        return listed.computeIfAbsent(id, first -> new HashMap<>());
    }

    public double getKm(Place from, Place to) {
        Double given = listed.getOrDefault(from.id(), Map.of()).get(to.id());
        if (given != null) {
            return given;
        }
        // One search from all places to an area serves both ways, which spares a search for each of thousands of sites.
        Place goal = from instanceof Place.Area ? from : to;
        Place other = from instanceof Place.Area ? to : from;
        double driven = byRoad.computeIfAbsent(goal.id(), id -> roads.measure(points, goal.point()))[
                requireNonNull(positions.get(other.id()))];
        return Double.isNaN(driven) ? from.point().metersTo(to.point()) * detour / 1000 : driven;
    }
}
