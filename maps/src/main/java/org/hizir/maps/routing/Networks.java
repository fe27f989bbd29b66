package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.subnetwork.EdgeBasedTarjanSCC;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Marks the roads on which a route may start and end, and those that lie behind gates. A <i>network</i> is a large set
 * of roads within which one can drive from anywhere to anywhere. Around it an extract leaves scraps: streets that are
 * cut off, yards behind bollards, and carriageways that only enter the map or only leave it.
 */
final class Networks {
    /** About a village: enough to be an island, or a town that the extract does not join to the rest. */
    private static final int ENOUGH_ARCS = 400;

    private final RoadGraph graph;
    private final boolean publicOnly;

    private Networks(RoadGraph graph, boolean publicOnly) {
        this.graph = graph;
        this.publicOnly = publicOnly;
    }

    /** Returns false if there is no network at all. */
    static boolean mark(RoadGraph graph) {
        Networks all = new Networks(graph, false);
        List<IntArrayList> components = all.listComponents();
        IntArrayList arcs = new IntArrayList();
        components.stream()
                .filter(component -> component.size()
                        >= Math.min(ENOUGH_ARCS, components.get(0).size() / 4))
                .forEach(arcs::addAll);
        all.flag(all.flood(arcs, false), graph.reachable);
        BitSet leavable = all.flood(arcs, true);
        all.flag(leavable, graph.leavable);
        if (leavable.stream().anyMatch(arc -> graph.getArc(arc).get(graph.restricted))) {
            new Networks(graph, true).restrictEnclosed(components, leavable);
        }
        return !arcs.isEmpty();
    }

    /** A road is behind gates if no public road leads from it to the largest public part of its network. */
    private void restrictEnclosed(List<IntArrayList> networks, BitSet leavable) {
        int[] networkOfArc = new int[graph.countArcs()];
        for (int i = 0; i < networks.size(); i++) {
            for (int arc : networks.get(i).toArray()) {
                networkOfArc[arc] = i;
            }
        }
        BitSet served = new BitSet();
        IntArrayList hearts = new IntArrayList();
        for (IntArrayList part : listComponents()) {
            if (!served.get(networkOfArc[part.get(0)])) {
                served.set(networkOfArc[part.get(0)]);
                hearts.addAll(part);
            }
        }
        BitSet enclosed = (BitSet) leavable.clone();
        flood(hearts, true).stream().forEach(arc -> {
            for (int same : leavable.get(arc) ? graph.listCopies(arc) : new int[0]) {
                enclosed.clear(same);
                enclosed.clear(RoadGraph.reverse(same));
            }
        });
        flag(enclosed, graph.restricted);
    }

    /** The sets of arcs within which one can drive from anywhere to anywhere, the largest first. */
    private List<IntArrayList> listComponents() {
        return EdgeBasedTarjanSCC.findComponents(graph.base, (before, edge) -> canDrive(before, edge, false), true)
                .getComponents()
                .stream()
                .sorted(Comparator.comparingInt(IntArrayList::size).reversed())
                .toList();
    }

    /** Every road that can be driven to from these arcs or, backwards, from which they can be driven to. */
    private BitSet flood(IntArrayList arcs, boolean backwards) {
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
            for (EdgeIterator next = explorer.setBaseNode(arc.getAdjNode()); next.next(); ) {
                if (!seen.get(next.getEdgeKey()) && canDrive(arc.getEdge(), next, backwards)) {
                    seen.set(next.getEdgeKey());
                    waiting.add(next.getEdgeKey());
                }
            }
        }
        return seen;
    }

    private void flag(BitSet arcs, BooleanEncodedValue flag) {
        arcs.stream().filter(arc -> !graph.getArc(arc).get(flag)).forEach(arc -> {
            for (int same : graph.listCopies(arc)) {
                flag.setBool(false, same / 2, graph.base.getEdgeAccess(), true);
            }
        });
    }

    private boolean canDrive(int edgeBefore, EdgeIteratorState edge, boolean backwards) {
        if (!(backwards ? edge.getReverse(graph.open) : edge.get(graph.open))
                || (publicOnly && edge.get(graph.restricted))) {
            return false;
        }
        return !EdgeIterator.Edge.isValid(edgeBefore)
                || !(backwards
                        ? graph.isBanned(edge.getEdge(), edge.getBaseNode(), edgeBefore)
                        : graph.isBanned(edgeBefore, edge.getBaseNode(), edge.getEdge()));
    }
}
