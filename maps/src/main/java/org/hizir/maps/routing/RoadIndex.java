package org.hizir.maps.routing;

import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.shapes.BBox;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hizir.base.Point;

/** Finds the roads near a place. */
final class RoadIndex {
    /** A place that is farther than this from every road is off the map. */
    static final int REACH_METERS = 1_000;

    private static final int CELL_METERS = 100;

    /** A shorter edge is a gate or a bollard. */
    private static final double LEAST_METERS = 0.01;

    private final RoadGraph graph;
    private final LocationIndexTree tree;

    RoadIndex(RoadGraph graph) {
        this.graph = graph;
        tree = newIndex(graph);
        if (!tree.loadExisting()) {
            throw new IllegalStateException("The index of the roads is missing");
        }
    }

    /** Indexes the roads. This widens the graph's bounds, so store the graph afterwards. */
    static void build(RoadGraph graph, BBox extent) {
        // The index has as many rows as columns, so only square bounds give it cells of a known size.
        double halfLat = REACH_METERS / DistanceCalcEarth.METERS_PER_DEGREE
                + Math.max(extent.maxLat - extent.minLat, (extent.maxLon - extent.minLon) * lonScale(extent)) / 2;
        double halfLon = halfLat / lonScale(extent);
        double lat = (extent.minLat + extent.maxLat) / 2;
        double lon = (extent.minLon + extent.maxLon) / 2;
        graph.base.getBounds().update(Math.max(lat - halfLat, -90), Math.max(lon - halfLon, -180));
        graph.base.getBounds().update(Math.min(lat + halfLat, 90), Math.min(lon + halfLon, 180));
        newIndex(graph).setMinResolutionInMeter(CELL_METERS).prepareIndex();
    }

    private static LocationIndexTree newIndex(RoadGraph graph) {
        return new LocationIndexTree(graph.base, graph.base.getDirectory());
    }

    /** How long a degree of longitude is, as a share of one of latitude. */
    private static double lonScale(BBox area) {
        return Math.cos(Math.toRadians((area.minLat + area.maxLat) / 2));
    }

    /** The nearest point of each road that is fit and within so many metres, in no order. */
    List<RoadProjection> listFeet(Point place, double meters, Predicate<EdgeIteratorState> isFit) {
        List<RoadProjection> feet = new ArrayList<>();
        if (!graph.base.getBounds().contains(place.lat(), place.lon())) {
            return feet;
        }
        double lat = meters / DistanceCalcEarth.METERS_PER_DEGREE;
        double lon = lat / Math.cos(Math.toRadians(place.lat()));
        tree.query(new BBox(place.lon() - lon, place.lon() + lon, place.lat() - lat, place.lat() + lat), edge -> {
            EdgeIteratorState road = graph.getArc(2 * edge);
            if (!road.get(graph.copy) && road.getDistance() > LEAST_METERS && isFit.test(road)) {
                RoadProjection foot =
                        RoadProjection.drop(place, 2 * edge, road.fetchWayGeometry(FetchMode.ALL), meters);
                if (foot != null) {
                    feet.add(foot);
                }
            }
        });
        return feet;
    }
}
