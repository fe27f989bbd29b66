package org.hizir.maps.routing;

import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;

/**
 * Driving times, routes and coverage. All come from the same search, so they always agree. The roads flow freely and
 * have no marks until {@link #under} says otherwise. Safe for many threads.
 */
public final class Roads {
    /** How far the roads reach, and how many stretches between nodes they have. */
    public record Extent(double south, double west, double north, double east, int segments) {}

    private final RoadNetwork network;
    private final RoadGraph graph;
    private final Conditions conditions;
    private final Snapper snapper;
    private final Costs byTime;

    private Roads(RoadNetwork network, Traffic traffic) {
        this.network = network;
        graph = network.graph;
        conditions = network.under(traffic);
        snapper = new Snapper(graph, network.index, conditions);
        byTime = new Costs(conditions, Criterion.time);
    }

    /** Stores the roads of a {@code .osm.pbf} or {@code .osm} file in a new folder. */
    public static Extent build(Path osmFile, Path folder) throws IOException {
        return build(osmFile, folder, share -> {});
    }

    /** Stores a file's roads in a new folder, and tells {@code progress} roughly what share of the work is done. */
    public static Extent build(Path osmFile, Path folder, DoubleConsumer progress) throws IOException {
        RoadGraph graph = RoadGraph.create(folder);
        RoadImport.read(osmFile, graph, folder, share -> progress.accept(0.3 * share));
        progress.accept(0.7);
        if (!Networks.mark(graph)) {
            throw RoadImport.noRoads();
        }
        progress.accept(0.9);
        BBox box = measure(graph);
        RoadIndex.build(graph, box);
        graph.base.flush();
        return new Extent(box.minLat, box.minLon, box.maxLat, box.maxLon, graph.base.getEdges());
    }

    /** GraphHopper's own bounds leave out the bends between nodes. */
    private static BBox measure(RoadGraph graph) {
        BBox box = BBox.createInverse(false);
        for (AllEdgesIterator edge = graph.base.getAllEdges(); edge.next(); ) {
            PointList line = edge.fetchWayGeometry(FetchMode.ALL);
            for (int i = 0; i < line.size(); i++) {
                box.update(line.getLat(i), line.getLon(i));
            }
        }
        return box;
    }

    /** Reads the roads into memory; the folder is not needed afterwards. */
    public static Roads open(Path folder) {
        return new Roads(new RoadNetwork(RoadGraph.open(folder)), Traffic.FREE);
    }

    /** The same roads under this traffic in place of any other. It shares all that is large with these. */
    public Roads under(Traffic traffic) {
        return new Roads(network, traffic);
    }

    /** False for a place that is too far from any road for a driving time to mean anything. */
    public boolean covers(Point place) {
        return snapper.findFinish(place).isPresent();
    }

    /** The quickest route. */
    public Route route(Origin from, Point to) {
        return route(from, to, Criterion.time);
    }

    /** Throws {@link NoAnswerException} if either end is off the map, or no road leads anywhere near the place. */
    public Route route(Origin from, Point to, Criterion by) {
        RoadProjection finish = snapper.findFinish(to).orElseThrow(() -> offTheMap(to));
        Costs costs = new Costs(conditions, by);
        return network.searches.search(costs, network.arcs.into, search -> {
            Drive drive = new Ranking(graph, snapper, costs, search)
                    .rank(List.of(from), to, finish, 1).stream()
                            .findFirst()
                            .orElseThrow(() -> snapper.findStart(from).isPresent()
                                    ? notJoined(from.point(), to)
                                    : offTheMap(from.point()));
            List<Leg> legs = drive.legs().get();
            List<Instruction> instructions =
                    new InstructionWriter(graph, conditions, drive).listInstructions(legs, from, to);
            return new RouteTracer(graph, conditions, from.point())
                    .trace(drive, legs, toArrival(drive, to), instructions);
        });
    }

    /**
     * The {@code limit} origins that can reach a place soonest, soonest first. After all those come any that must stop
     * farther from it. Origins that are off the map, or that no road joins to the place, are left out; so are all if
     * the place is off the map.
     */
    public List<Arrival> rank(List<Origin> origins, Point to, int limit) {
        return snapper.findFinish(to).stream()
                .map(finish -> network.searches.search(
                        byTime,
                        network.arcs.into,
                        search -> new Ranking(graph, snapper, byTime, search).rank(origins, to, finish, limit)))
                .flatMap(List::stream)
                .map(drive -> toArrival(drive, to))
                .toList();
    }

    /** The streets that none of the units reaches within so many seconds. */
    public Coverage cover(List<Origin> units, int seconds) {
        Map<Integer, List<Leg>> shares = share(units, (int) Math.min(Integer.MAX_VALUE, seconds * 1000L));
        List<Leg> uncovered = shares.getOrDefault(CoverageSearch.NOBODY, List.of());
        double totalMeters = shares.values().stream().mapToDouble(this::meters).sum();
        return new Coverage(StretchJoiner.draw(graph, uncovered), meters(uncovered), totalMeters);
    }

    /** An area for each station, in their order. One that is off the map has no lines. */
    public List<Area> divide(List<Point> stations) {
        Map<Integer, List<Leg>> shares =
                share(stations.stream().map(point -> new Origin(point, null)).toList(), Integer.MAX_VALUE);
        return IntStream.range(0, stations.size())
                .mapToObj(station ->
                        new Area(station, StretchJoiner.draw(graph, shares.getOrDefault(station, List.of()))))
                .toList();
    }

    /**
     * The line along the roads through a dispatcher's clicks, whatever the rules of the road. One click gives its street
     * from junction to junction. Throws {@link NoAnswerException} if a click is far from any road.
     */
    public List<Point> trace(List<Point> clicks) {
        return new ClickTracer(graph, network.index).trace(clicks);
    }

    /** False for a mark that has no effect, as when a new map has lost its road. */
    public boolean touchesRoad(Mark mark) {
        return !network.match(mark.line()).isEmpty();
    }

    private Map<Integer, List<Leg>> share(List<Origin> origins, int limitMillis) {
        return network.searches.search(byTime, network.arcs.outOf, search -> {
            CoverageSearch reach = new CoverageSearch(graph, conditions, search);
            Starts starts = new Starts(graph, byTime);
            for (int i = 0; i < origins.size(); i++) {
                int vehicle = i;
                Origin origin = origins.get(i);
                snapper.findStart(origin)
                        .map(foot ->
                                starts.list(snapper.listSpots(foot), foot.offRoadMeters(), origin.headingDegrees()))
                        .ifPresent(all -> all.forEach(start -> reach.add(vehicle, start)));
            }
            return reach.share(limitMillis);
        });
    }

    private static Arrival toArrival(Drive drive, Point place) {
        return new Arrival(
                drive.origin(),
                drive.millis() / 1000.0,
                drive.start().offRoadMeters() + drive.roadMeters(),
                drive.finish().point().metersTo(place));
    }

    private double meters(List<Leg> legs) {
        return legs.stream().mapToDouble(conditions::meters).sum();
    }

    private static NoAnswerException offTheMap(Point place) {
        return new NoAnswerException(describe(place) + " is more than " + RoadIndex.REACH_METERS
                + " m from any road of the map. Check that it is LAT,LON, or import a map that covers it");
    }

    private static NoAnswerException notJoined(Point from, Point to) {
        return new NoAnswerException("No open road of the map leads from " + describe(from) + " to " + describe(to)
                + ". See whether a closure shuts the vehicle in, or import a map of a wider area");
    }

    private static String describe(Point point) {
        return point.lat() + "," + point.lon();
    }
}
