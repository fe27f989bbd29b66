package org.hizir.maps.routing;

import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.util.EdgeIteratorState;

/** What passing from one arc to the next involves, as the bits of a small number. */
final class Turn {
    static final int NONE = 0;
    static final int CORNER = 1;
    static final int U_TURN = 2;
    static final int JUNCTION = 4;
    static final int GATE = 8;

    /** From a public road onto a restricted one. Leaving is free, as for an ambulance in its own yard. */
    static final int LAST_RESORT = 16;

    static final int KINDS = 32;

    private static final int CORNER_DEGREES = 50;
    private static final int U_TURN_DEGREES = 160;
    private static final int CORNER_MILLIS = 4_000;
    private static final int U_TURN_MILLIS = 20_000;
    private static final int GATE_MILLIS = 30_000;

    private Turn() {}

    /** The bits of the turn between two arcs, except {@link #JUNCTION}, which belongs to the node. */
    static int between(RoadGraph graph, int in, int out) {
        EdgeIntAccess flags = graph.base.getEdgeAccess();
        int before = graph.endBearing.getInt(in % 2 == 1, in / 2, flags);
        int after = graph.endBearing.getInt(out % 2 == 0, out / 2, flags);
        double degrees = before == 0 || after == 0 ? 0 : Lines.degreesBetween(before, after + 180);
        boolean turnsRound = in / 2 == out / 2 || degrees >= U_TURN_DEGREES;
        boolean isLastResort =
                graph.restricted.getBool(false, out / 2, flags) && !graph.restricted.getBool(false, in / 2, flags);
        return (turnsRound ? U_TURN : degrees >= CORNER_DEGREES ? CORNER : NONE)
                | (graph.gate.getBool(false, out / 2, flags) ? GATE : NONE)
                | (isLastResort ? LAST_RESORT : NONE);
    }

    /** A vehicle that stands at a gate, or at the mouth of a private road, has yet to enter it. */
    static int setOff(RoadGraph graph, Spot spot, boolean isOnPublicRoad) {
        EdgeIteratorState road = graph.getArc(spot.arc());
        return (road.get(graph.gate) && spot.share() == 0 ? GATE : NONE)
                | (road.get(graph.restricted) && isOnPublicRoad ? LAST_RESORT : NONE);
    }

    static boolean has(int turn, int bit) {
        return (turn & bit) != 0;
    }

    static int millis(int turn) {
        return (has(turn, CORNER) ? CORNER_MILLIS : 0)
                + (has(turn, U_TURN) ? U_TURN_MILLIS : 0)
                + (has(turn, GATE) ? GATE_MILLIS : 0);
    }
}
