package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.subnetwork.EdgeBasedTarjanSCC;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.GHUtility;
import java.util.BitSet;
import java.util.List;

/**
 * Marks the roads on which a route may start and end. A <i>network</i> is a large set of roads within which one can
 * drive from anywhere to anywhere. Around it an extract leaves scraps: streets that are cut off, yards behind
 * barriers, and carriageways that only enter the map or only leave it.
 */
final class Networks {
    /** About a village: enough to be an island, or a town that the extract does not join to the rest. */
    private static final int ENOUGH_ARCS = 400;

    private final RoadGraph graph;
    private final Weighting weighting;

    private Networks(RoadGraph graph, Weighting weighting) {
        this.graph = graph;
        this.weighting = weighting;
    }

    /** Returns false if there is no network at all. */
    static boolean mark(RoadGraph graph, Weighting weighting) {
        Networks networks = new Networks(graph, weighting);
        IntArrayList arcs = networks.listArcs();
        networks.flood(arcs, false, graph.reachable);
        networks.flood(arcs, true, graph.leavable);
        return !arcs.isEmpty();
    }

    private IntArrayList listArcs() {
        List<IntArrayList> components = EdgeBasedTarjanSCC.findComponents(
                        graph.base, (before, edge) -> canDrive(before, edge, false), true)
                .getComponents();
        int largest = components.stream().mapToInt(IntArrayList::size).max().orElse(0);
        IntArrayList arcs = new IntArrayList();
        components.stream()
                .filter(component -> component.size() >= Math.min(ENOUGH_ARCS, largest / 4))
                .forEach(arcs::addAll);
        return arcs;
    }

    /** Flags every road that can be driven to from these arcs or, backwards, from which they can be driven to. */
    private void flood(IntArrayList arcs, boolean backwards, BooleanEncodedValue flag) {
        IntArrayList waiting = new IntArrayList(arcs.size());
        BitSet seen = new BitSet();
        for (int i = 0; i < arcs.size(); i++) {
            int arc = backwards ? RoadGraph.reverse(arcs.get(i)) : arcs.get(i);
            waiting.add(arc);
            seen.set(arc);
        }
        EdgeExplorer explorer = graph.base.createEdgeExplorer();
        for (int i = 0; i < waiting.size(); i++) {
            EdgeIteratorState arc = graph.getArc(waiting.get(i));
            graph.base.forEdgeAndCopiesOfEdge(
                    explorer,
                    arc.getBaseNode(),
                    arc.getEdge(),
                    edge -> flag.setBool(false, edge, graph.base.getEdgeAccess(), true));
            for (EdgeIterator next = explorer.setBaseNode(arc.getAdjNode()); next.next(); ) {
                if (!seen.get(next.getEdgeKey()) && canDrive(arc.getEdge(), next, backwards)) {
                    seen.set(next.getEdgeKey());
                    waiting.add(next.getEdgeKey());
                }
            }
        }
    }

    private boolean canDrive(int edgeBefore, EdgeIteratorState edge, boolean backwards) {
        return Double.isFinite(GHUtility.calcWeightWithTurnWeight(weighting, edge, backwards, edgeBefore));
    }
}
