package org.hizir.maps.routing;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;

/** Hızır's costs by time on free roads, in the form that GraphHopper's algorithms take. Weights are seconds. */
final class DrivingTime implements Weighting {
    private final RoadGraph graph;
    private final Costs costs;

    DrivingTime(RoadGraph graph, Costs costs) {
        this.graph = graph;
        this.costs = costs;
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
        boolean open = reverse ? edge.getReverse(graph.open) : edge.get(graph.open);
        return open ? calcEdgeMillis(edge, reverse) / 1000.0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        int speed = Speeds.indexOf(graph.getRoadClass(edge), edge.get(graph.link));
        return Math.round((float) edge.getDistance() * costs.millisPerMeter[speed]);
    }

    @Override
    public double calcTurnWeight(int inEdge, int node, int outEdge) {
        return isTurn(inEdge, outEdge) && graph.isBanned(inEdge, node, outEdge)
                ? Double.POSITIVE_INFINITY
                : costs.ofTurn[getTurn(inEdge, node, outEdge)] / 1000.0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int node, int outEdge) {
        return costs.millisOfTurn[getTurn(inEdge, node, outEdge)];
    }

    private int getTurn(int inEdge, int node, int outEdge) {
        return isTurn(inEdge, outEdge)
                ? Turn.between(graph, getArcInto(node, inEdge), RoadGraph.reverse(getArcInto(node, outEdge)))
                : Turn.NONE;
    }

    private int getArcInto(int node, int edge) {
        return graph.base.isAdjNode(edge, node) ? 2 * edge : 2 * edge + 1;
    }

    private static boolean isTurn(int inEdge, int outEdge) {
        return EdgeIterator.Edge.isValid(inEdge) && EdgeIterator.Edge.isValid(outEdge);
    }

    @Override
    public double calcMinWeightPerDistance() {
        return costs.conditions.speeds.leastMillis(1000) / 1e6;
    }

    @Override
    public boolean hasTurnCosts() {
        return true;
    }

    @Override
    public String getName() {
        return "time";
    }
}
