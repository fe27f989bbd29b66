package org.hizir.maps.routing;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.storage.index.IndexStructureInfo;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.maps.routing.Anchor.Spot;

/** Finds the point of road nearest a place, of those fit for it. Bridges and tunnels count like any other road. */
final class Snapper {
    /** A place that is farther than this from every road is off the map. */
    static final int REACH_METERS = 1_000;

    private static final int CELL_METERS = 100;

    /** Which end of a route a place is. */
    enum End {
        START,
        FINISH
    }

    private final RoadGraph graph;
    private final LocationIndexTree index;

    private Snapper(RoadGraph graph, LocationIndexTree index) {
        this.graph = graph;
        this.index = index;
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

    static Snapper open(RoadGraph graph) {
        LocationIndexTree index = newIndex(graph);
        if (!index.loadExisting()) {
            throw new IllegalStateException("The index of the roads is missing");
        }
        BBox bounds = graph.base.getBounds();
        IndexStructureInfo grid = IndexStructureInfo.create(bounds, CELL_METERS);
        double cellDegrees = Math.min(grid.getDeltaLat(), grid.getDeltaLon() * lonScale(bounds));
        int rings = (int) (REACH_METERS / (cellDegrees * DistanceCalcEarth.METERS_PER_DEGREE)) + 2;
        return new Snapper(graph, index.setMaxRegionSearch(rings));
    }

    private static LocationIndexTree newIndex(RoadGraph graph) {
        return new LocationIndexTree(graph.base, graph.base.getDirectory());
    }

    /** How long a degree of longitude is, as a share of one of latitude. */
    private static double lonScale(BBox area) {
        return Math.cos(Math.toRadians((area.minLat + area.maxLat) / 2));
    }

    Optional<Snap> findSnap(Point place, End end) {
        if (!graph.base.getBounds().contains(place.lat(), place.lon())) {
            return Optional.empty();
        }
        BooleanEncodedValue fit = end == End.START ? graph.leavable : graph.reachable;
        return Optional.of(index.findClosest(place.lat(), place.lon(), edge -> edge.get(fit)))
                .filter(snap -> snap.isValid() && snap.getQueryDistance() <= REACH_METERS);
    }

    Optional<Anchor> findAnchor(Point place, End end) {
        return findSnap(place, end).map(snap -> {
            Point point = new Point(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
            List<Spot> spots = snap.getSnappedPosition() == Snap.Position.TOWER
                    ? listSpotsAtNode(snap.getClosestNode())
                    : listSpotsOnEdge(snap.getClosestEdge(), snap.getWayIndex(), point);
            return new Anchor(point, snap.getQueryDistance(), spots);
        });
    }

    private List<Spot> listSpotsAtNode(int node) {
        List<Spot> spots = new ArrayList<>();
        EdgeIterator arm = graph.base.createEdgeExplorer().setBaseNode(node);
        while (arm.next()) {
            addBothWays(spots, new Spot(arm.getReverseEdgeKey(), 1, arm.getReverse(graph.endBearing)));
        }
        return spots;
    }

    private List<Spot> listSpotsOnEdge(EdgeIteratorState edge, int segment, Point point) {
        PointList line = edge.fetchWayGeometry(FetchMode.ALL);
        double[] along = Lines.metersAlong(line);
        Point corner = Lines.getPoint(line, segment);
        double share = Math.min(1, (along[segment] + Lines.meters(corner, point)) / along[along.length - 1]);
        double bearing = corner.bearingTo(Lines.getPoint(line, segment + 1));
        List<Spot> spots = new ArrayList<>(2);
        // A restriction that spans several roads is stored as copies of those roads, and the place is on them all.
        graph.base.forEdgeAndCopiesOfEdge(
                graph.base.createEdgeExplorer(),
                edge,
                copy -> addBothWays(spots, new Spot(copy.getEdgeKey(), share, bearing)));
        return spots;
    }

    private static void addBothWays(List<Spot> spots, Spot spot) {
        spots.add(spot);
        spots.add(spot.reversed());
    }
}
