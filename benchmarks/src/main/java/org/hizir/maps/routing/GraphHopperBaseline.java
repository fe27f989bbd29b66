package org.hizir.maps.routing;

import com.graphhopper.routing.AStar;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.RoutingAlgorithm;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.AbstractAdjustedWeighting;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import com.graphhopper.util.shapes.GHPoint3D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hizir.base.Point;

/**
 * Ranks the usual way: one route for each vehicle, by GraphHopper's algorithms. It is in this package so
 * that it can use the very graph, index and costs that {@link Roads} uses.
 */
public final class GraphHopperBaseline {
    private final RoadGraph graph;
    private final Snapper snapper;
    private final Function<QueryGraph, RoutingAlgorithm> algorithm;

    private GraphHopperBaseline(java.nio.file.Path roadsFolder, Preparation preparation) {
        RoadNetwork network = new RoadNetwork(RoadGraph.open(roadsFolder));
        Conditions conditions = network.under(Traffic.FREE);
        graph = network.graph;
        snapper = new Snapper(graph, network.index, conditions);
        algorithm = preparation.prepare(graph.base, new DrivingTime(graph, new Costs(conditions, Criterion.time)));
    }

    private interface Preparation {
        Function<QueryGraph, RoutingAlgorithm> prepare(BaseGraph base, Weighting weighting);
    }

    /** Without {@code turns} the hierarchy is node-based: quicker, but blind to the cost and the banning of turns. */
    public static GraphHopperBaseline withHierarchy(java.nio.file.Path roadsFolder, boolean turns) {
        return new GraphHopperBaseline(roadsFolder, (base, weighting) -> {
            base.freeze();
            CHConfig config = new CHConfig("baseline", turns ? weighting : new WithoutTurns(weighting), turns);
            PrepareContractionHierarchies.Result prepared =
                    PrepareContractionHierarchies.fromGraph(base, config).doWork();
            RoutingCHGraph hierarchy = RoutingCHGraphImpl.fromGraph(base, prepared.getCHStorage(), config);
            return query -> new CHRoutingAlgorithmFactory(hierarchy, query).createAlgo(new PMap());
        });
    }

    /** A* prepares nothing, so like Hızır it could follow costs that change. */
    public static GraphHopperBaseline withAStar(java.nio.file.Path roadsFolder) {
        return new GraphHopperBaseline(
                roadsFolder,
                (base, weighting) ->
                        query -> new AStar(query, query.wrapWeighting(weighting), TraversalMode.EDGE_BASED));
    }

    /** All origins that have a route, soonest first. The place is snapped once, and no route's line is drawn. */
    public List<Arrival> rank(List<Origin> origins, Point to) {
        RoadProjection finish = snapper.findFinish(to).orElseThrow();
        List<Arrival> arrivals = new ArrayList<>();
        for (int i = 0; i < origins.size(); i++) {
            Optional<RoadProjection> start = snapper.findStart(origins.get(i));
            if (start.isPresent()) {
                Path path = route(toSnap(start.get()), toSnap(finish));
                double offRoad = start.get().offRoadMeters();
                if (path.isFound()) {
                    long millis = Speeds.offRoadMillis(offRoad) + path.getTime();
                    arrivals.add(new Arrival(i, millis / 1000.0, offRoad + path.getDistance(), finish.offRoadMeters()));
                }
            }
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::seconds));
        return arrivals;
    }

    private Path route(Snap from, Snap to) {
        return algorithm
                .apply(QueryGraph.create(graph.base, from, to))
                .calcPath(from.getClosestNode(), to.getClosestNode());
    }

    private Snap toSnap(RoadProjection foot) {
        EdgeIteratorState road = graph.getArc(foot.arc());
        double[] along = Lines.metersAlong(graph.getLine(foot.arc()));
        int corner = 0;
        while (corner < along.length - 2 && along[corner + 1] < foot.share() * along[along.length - 1]) {
            corner++;
        }
        Snap snap = new Snap(foot.point().lat(), foot.point().lon());
        snap.setClosestEdge(road);
        snap.setClosestNode(foot.share() == 1 ? road.getAdjNode() : road.getBaseNode());
        snap.setWayIndex(corner);
        snap.setSnappedPosition(foot.isAtNode() ? Snap.Position.TOWER : Snap.Position.EDGE);
        snap.setSnappedPoint(new GHPoint3D(foot.point().lat(), foot.point().lon(), Double.NaN));
        return snap;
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
