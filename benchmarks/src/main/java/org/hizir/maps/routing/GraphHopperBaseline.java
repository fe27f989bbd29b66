package org.hizir.maps.routing;

import com.graphhopper.routing.Path;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.weighting.AbstractAdjustedWeighting;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.PMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;

/**
 * Ranks the usual way: one route for each vehicle, by GraphHopper's contraction hierarchies. It is in this package so
 * that it can use the very graph, index and costs that {@link Roads} uses.
 */
public final class GraphHopperBaseline {
    private final RoadGraph graph;
    private final Snapper snapper;
    private final RoutingCHGraph hierarchy;

    /** Without {@code turns} the hierarchy is node-based: quicker, but blind to the cost and the banning of turns. */
    public GraphHopperBaseline(java.nio.file.Path roadsFolder, boolean turns) {
        graph = RoadGraph.open(roadsFolder);
        snapper = Snapper.open(graph);
        graph.base.freeze();
        Weighting weighting = turns ? new DrivingTime(graph) : new WithoutTurns(new DrivingTime(graph));
        CHConfig config = new CHConfig("baseline", weighting, turns);
        PrepareContractionHierarchies.Result prepared =
                PrepareContractionHierarchies.fromGraph(graph.base, config).doWork();
        hierarchy = RoutingCHGraphImpl.fromGraph(graph.base, prepared.getCHStorage(), config);
    }

    /** All origins that have a route, soonest first. The place is snapped once, and no route's line is drawn. */
    public List<Arrival> rank(List<Origin> origins, Point to) {
        Snap place = snapper.findSnap(to, Snapper.End.FINISH).orElseThrow();
        List<Arrival> arrivals = new ArrayList<>();
        for (int i = 0; i < origins.size(); i++) {
            Optional<Snap> vehicle = snapper.findSnap(origins.get(i).point(), Snapper.End.START);
            if (vehicle.isPresent()) {
                Path path = route(vehicle.get(), copy(place));
                double offRoad = vehicle.get().getQueryDistance();
                if (path.isFound()) {
                    long millis = DrivingTime.setOffMillis(offRoad, null, 0) + path.getTime();
                    arrivals.add(new Arrival(i, millis / 1000.0, offRoad + path.getDistance()));
                }
            }
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::seconds));
        return arrivals;
    }

    private Path route(Snap from, Snap to) {
        QueryGraph query = QueryGraph.create(graph.base, from, to);
        return new CHRoutingAlgorithmFactory(hierarchy, query)
                .createAlgo(new PMap())
                .calcPath(from.getClosestNode(), to.getClosestNode());
    }

    /** A query graph alters the snaps that it is given. */
    private static Snap copy(Snap snap) {
        Snap copy = new Snap(snap.getQueryPoint().lat, snap.getQueryPoint().lon);
        copy.setClosestNode(snap.getClosestNode());
        copy.setClosestEdge(snap.getClosestEdge());
        copy.setWayIndex(snap.getWayIndex());
        copy.setSnappedPosition(snap.getSnappedPosition());
        copy.setSnappedPoint(snap.getSnappedPoint());
        return copy;
    }

    private static final class WithoutTurns extends AbstractAdjustedWeighting {
        WithoutTurns(Weighting weighting) {
            super(weighting);
        }

        @Override
        public double calcTurnWeight(int inEdge, int node, int outEdge) {
            return 0;
        }

        @Override
        public long calcTurnMillis(int inEdge, int node, int outEdge) {
            return 0;
        }

        @Override
        public boolean hasTurnCosts() {
            return false;
        }

        @Override
        public String getName() {
            return "no_turns";
        }
    }
}
