package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.BitSet;

/** What never changes about the roads, copied into flat arrays for the search's inner loop. */
final class Arcs {
    final float[] meters;

    /** Each arc's place in a table of speeds: see {@link Speeds#indexOf}. */
    final byte[] speedIndex;

    /** The arcs that the map lets an ambulance drive. */
    final BitSet legal = new BitSet();

    final Turns into;
    final Turns outOf;

    /** For each node, a node that stands for all that are joined to it by road, whatever the rules. */
    private final int[] landOfNode;

    Arcs(RoadGraph graph) {
        meters = new float[graph.countArcs()];
        speedIndex = new byte[graph.countArcs()];
        landOfNode = new int[graph.base.getNodes()];
        Arrays.setAll(landOfNode, node -> node);
        for (int arc = 0; arc < meters.length; arc++) {
            EdgeIteratorState road = graph.getArc(arc);
            meters[arc] = (float) road.getDistance();
            speedIndex[arc] = (byte) Speeds.indexOf(graph.getRoadClass(road), road.get(graph.link));
            legal.set(arc, road.get(graph.open));
            landOfNode[findLand(road.getBaseNode())] = findLand(road.getAdjNode());
        }
        Arrays.setAll(landOfNode, this::findLand);
        into = Turns.listInto(graph);
        outOf = into.invert();
    }

    private int findLand(int start) {
        int node = start;
        while (landOfNode[node] != node) {
            landOfNode[node] = landOfNode[landOfNode[node]];
            node = landOfNode[node];
        }
        return node;
    }

    /** The same number for two nodes unless water, or the edge of the map, parts their roads. */
    int getLand(int node) {
        return landOfNode[node];
    }

    int count() {
        return meters.length;
    }
}
