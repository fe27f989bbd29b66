package org.hizir.maps.routing;

import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.routing.Ranking.Ranked;
import org.hizir.maps.routing.Snapper.End;

/** Driving times and routes. Both come from the same search, so they always agree. Safe for many threads. */
public final class Roads {
    /** How far the roads reach, and how many stretches between nodes they have. */
    public record Extent(double south, double west, double north, double east, int segments) {}

    private final RoadGraph graph;
    private final Snapper snapper;
    private final Arcs arcs;
    private final SearchPool searches;

    private Roads(RoadGraph graph) {
        this.graph = graph;
        snapper = Snapper.open(graph);
        arcs = new Arcs(graph, new DrivingTime(graph));
        searches = new SearchPool(arcs);
    }

    /** Stores the roads of a {@code .osm.pbf} or {@code .osm} file in a new folder. */
    public static Extent build(Path osmFile, Path folder) throws IOException {
        RoadGraph graph = RoadGraph.create(folder);
        RoadImport.read(osmFile, graph, folder);
        if (!Networks.mark(graph, new DrivingTime(graph))) {
            throw RoadImport.noRoads();
        }
        BBox box = measure(graph);
        Snapper.build(graph, box);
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
        return new Roads(RoadGraph.open(folder));
    }

    /** False for a place that is too far from any road for a driving time to mean anything. */
    public boolean covers(Point place) {
        return snapper.findSnap(place, End.FINISH).isPresent();
    }

    /** The quickest route. Throws {@link NoAnswerException} if either end is off the map or no road joins them. */
    public Route route(Origin from, Point to) {
        Anchor place = snapper.findAnchor(to, End.FINISH).orElseThrow(() -> offTheMap(to));
        return searches.searchFrom(place, search -> {
            Ranked only = Ranking.rank(snapper, search, place.point(), List.of(from), 1).stream()
                    .findFirst()
                    .orElseThrow(() -> snapper.findSnap(from.point(), End.START).isPresent()
                            ? notJoined(from.point(), to)
                            : offTheMap(from.point()));
            return new RouteTracer(graph, arcs, from.point())
                    .trace(only, search.listLegs(only.drive()), place.point(), toArrival(search, only));
        });
    }

    /**
     * The {@code limit} origins that can reach a place soonest, soonest first. Origins that are off the map, or that
     * no road joins to the place, are left out; so are all if the place is off the map.
     */
    public List<Arrival> rank(List<Origin> origins, Point to, int limit) {
        Optional<Anchor> found = snapper.findAnchor(to, End.FINISH);
        if (found.isEmpty()) {
            return List.of();
        }
        Anchor place = found.get();
        return searches.searchFrom(
                place,
                search -> Ranking.rank(snapper, search, place.point(), origins, limit).stream()
                        .map(ranked -> toArrival(search, ranked))
                        .toList());
    }

    private static Arrival toArrival(BackwardSearch search, Ranked ranked) {
        double meters = ranked.vehicle().offRoadMeters() + search.meters(ranked.drive());
        return new Arrival(ranked.origin(), ranked.drive().millis() / 1000.0, meters);
    }

    private static NoAnswerException offTheMap(Point place) {
        return new NoAnswerException(describe(place) + " is more than " + Snapper.REACH_METERS
                + " m from any road of the map. Check that it is LAT,LON, or import a map that covers it");
    }

    private static NoAnswerException notJoined(Point from, Point to) {
        return new NoAnswerException("No road of the map leads from " + describe(from) + " to " + describe(to)
                + ". If one should, import a map of a wider area");
    }

    private static String describe(Point point) {
        return point.lat() + "," + point.lon();
    }
}
