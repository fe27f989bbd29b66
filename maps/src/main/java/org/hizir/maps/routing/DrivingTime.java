package org.hizir.maps.routing;

import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import org.jspecify.annotations.Nullable;

/**
 * What each road and turn costs an ambulance, in seconds; infinity where it may not drive. This is the one
 * definition: our search runs on a copy of it in {@link Arcs}, and GraphHopper's algorithms on the thing itself.
 */
final class DrivingTime implements Weighting {
    private static final int U_TURN_MILLIS = 20_000;
    private static final int TURN_MILLIS = 4_000;
    private static final int TURN_DEGREES = 50;
    private static final int U_TURN_DEGREES = 160;
    private static final int AWAY_DEGREES = 120;
    private static final double TOP_KMH = 80;
    private static final double LINK_KMH = 40;
    private static final double OFF_ROAD_KMH = 15;

    private final RoadGraph graph;

    DrivingTime(RoadGraph graph) {
        this.graph = graph;
    }

    /** Averages through town traffic with lights and siren. */
    private static double kmh(RoadClass roadClass) {
        return switch (roadClass) {
            case MOTORWAY -> TOP_KMH;
            case TRUNK -> 65;
            case PRIMARY -> 45;
            case SECONDARY -> 40;
            case TERTIARY -> 35;
            case UNCLASSIFIED, ROAD -> 30;
            case RESIDENTIAL -> 25;
            case SERVICE, TRACK -> 15;
            default -> 10;
        };
    }

    /** The time to get from a yard or an unmapped lane straight to the road, and to face the way to go. */
    static int setOffMillis(double offRoadMeters, @Nullable Double headingDegrees, double roadDegrees) {
        boolean facesAway = headingDegrees != null && Lines.degreesBetween(headingDegrees, roadDegrees) > AWAY_DEGREES;
        return millis(offRoadMeters, OFF_ROAD_KMH) + (facesAway ? U_TURN_MILLIS : 0);
    }

    /** No drive that covers this distance is quicker. */
    static int leastMillis(double meters) {
        return millis(meters, TOP_KMH);
    }

    private static int millis(double meters, double kmh) {
        return (int) Math.ceil(meters * 3600 / kmh);
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
        boolean open = reverse ? edge.getReverse(graph.open) : edge.get(graph.open);
        return open ? calcEdgeMillis(edge, reverse) / 1000.0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        double kmh = kmh(edge.get(graph.roadClass));
        return millis(edge.getDistance(), edge.get(graph.link) ? Math.min(kmh, LINK_KMH) : kmh);
    }

    @Override
    public double calcTurnWeight(int inEdge, int node, int outEdge) {
        boolean banned =
                isTurn(inEdge, outEdge) && graph.base.getTurnCostStorage().get(graph.bannedTurn, inEdge, node, outEdge);
        return banned ? Double.POSITIVE_INFINITY : calcTurnMillis(inEdge, node, outEdge) / 1000.0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int node, int outEdge) {
        if (!isTurn(inEdge, outEdge)) {
            return 0;
        }
        if (inEdge == outEdge) {
            return U_TURN_MILLIS;
        }
        int in = bearingInto(node, inEdge);
        int out = bearingInto(node, outEdge);
        double degrees = in == 0 || out == 0 ? 0 : Lines.degreesBetween(in, out + 180);
        return degrees >= U_TURN_DEGREES ? U_TURN_MILLIS : degrees >= TURN_DEGREES ? TURN_MILLIS : 0;
    }

    private static boolean isTurn(int inEdge, int outEdge) {
        return EdgeIterator.Edge.isValid(inEdge) && EdgeIterator.Edge.isValid(outEdge);
    }

    private int bearingInto(int node, int edge) {
        return graph.endBearing.getInt(!graph.base.isAdjNode(edge, node), edge, graph.base.getEdgeAccess());
    }

    @Override
    public double calcMinWeightPerDistance() {
        return 3.6 / TOP_KMH;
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
