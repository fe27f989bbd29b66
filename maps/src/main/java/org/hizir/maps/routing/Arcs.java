package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;

/**
 * A weighting's costs, copied into flat arrays for the search's inner loop. Nothing here is derived from routes, so
 * the copy takes one pass over the roads, and another weighting is just another copy.
 */
final class Arcs {
    static final int CLOSED = -1;

    /** The time to drive each arc, or {@link #CLOSED}. */
    final int[] millis;

    final float[] meters;

    /** The turns into an arc are those from {@code firstTurn[arc]} up to {@code firstTurn[arc + 1]}. */
    final int[] firstTurn;

    /** The arc that each turn comes from. Banned turns, and turns out of closed arcs, are left out. */
    final int[] turnFrom;

    final int[] turnMillis;

    Arcs(RoadGraph graph, Weighting weighting) {
        int count = graph.countArcs();
        millis = new int[count];
        meters = new float[count];
        firstTurn = new int[count + 1];
        IntArrayList from = new IntArrayList();
        IntArrayList costs = new IntArrayList();
        EdgeExplorer explorer = graph.base.createEdgeExplorer();
        for (int arc = 0; arc < count; arc++) {
            EdgeIteratorState out = graph.getArc(arc);
            millis[arc] = toMillis(weighting.calcEdgeWeight(out, false));
            meters[arc] = (float) out.getDistance();
            EdgeIterator in = explorer.setBaseNode(out.getBaseNode());
            while (millis[arc] != CLOSED && in.next()) {
                int turn = toMillis(weighting.calcTurnWeight(in.getEdge(), out.getBaseNode(), out.getEdge()));
                if (turn != CLOSED && Double.isFinite(weighting.calcEdgeWeight(in, true))) {
                    from.add(in.getReverseEdgeKey());
                    costs.add(turn);
                }
            }
            firstTurn[arc + 1] = from.size();
        }
        turnFrom = from.toArray();
        turnMillis = costs.toArray();
    }

    private static int toMillis(double seconds) {
        return Double.isFinite(seconds) ? (int) Math.round(seconds * 1000) : CLOSED;
    }

    int count() {
        return millis.length;
    }

    boolean isOpen(int arc) {
        return millis[arc] != CLOSED;
    }

    /** The time to drive a share (0 to 1) of an open arc. */
    int millis(int arc, double share) {
        return (int) Math.round(millis[arc] * share);
    }
}
