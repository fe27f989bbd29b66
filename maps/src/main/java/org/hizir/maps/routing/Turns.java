package org.hizir.maps.routing;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The turns into each arc, or out of each. Those that are banned or pass a bollard are left out. Those against a
 * one-way street are kept, as a mark may open it.
 */
final class Turns {
    /** An arc's turns are those from {@code first[arc]} up to {@code first[arc + 1]}. */
    final int[] first;

    /** The arc at each turn's other end. */
    final int[] other;

    /** What each turn involves: see {@link Turn}. */
    final byte[] kind;

    private Turns(int[] first, int[] other, byte[] kind) {
        this.first = first;
        this.other = other;
        this.kind = kind;
    }

    static Turns listInto(RoadGraph graph) {
        int[] first = new int[graph.countArcs() + 1];
        IntArrayList others = new IntArrayList();
        ByteArrayList kinds = new ByteArrayList();
        EdgeExplorer explorer = graph.base.createEdgeExplorer();
        BitSet junctions = new BitSet();
        IntStream.range(0, graph.base.getNodes()).filter(graph::isJunction).forEach(junctions::set);
        for (int arc = 0; arc < graph.countArcs(); arc++) {
            EdgeIteratorState out = graph.getArc(arc);
            int junction = junctions.get(out.getBaseNode()) ? Turn.JUNCTION : Turn.NONE;
            EdgeIterator arm = explorer.setBaseNode(out.getBaseNode());
            while (!graph.isBlocked(out) && arm.next()) {
                if (!graph.isBlocked(arm) && !graph.isBanned(arm.getEdge(), out.getBaseNode(), out.getEdge())) {
                    others.add(arm.getReverseEdgeKey());
                    kinds.add((byte) (Turn.between(graph, arm.getReverseEdgeKey(), arc) | junction));
                }
            }
            first[arc + 1] = others.size();
        }
        return new Turns(first, others.toArray(), kinds.toArray());
    }

    /** The same turns, listed by their other ends. */
    Turns invert() {
        Turns inverse = new Turns(new int[first.length], new int[other.length], new byte[kind.length]);
        for (int arc : other) {
            inverse.first[arc + 1]++;
        }
        Arrays.parallelPrefix(inverse.first, Integer::sum);
        int[] free = inverse.first.clone();
        for (int arc = 0; arc < first.length - 1; arc++) {
            for (int turn = first[arc]; turn < first[arc + 1]; turn++) {
                int at = free[other[turn]]++;
                inverse.other[at] = arc;
                inverse.kind[at] = kind[turn];
            }
        }
        return inverse;
    }

    int getKind(int arc, int otherArc) {
        for (int turn = first[arc]; turn < first[arc + 1]; turn++) {
            if (other[turn] == otherArc) {
                return kind[turn];
            }
        }
        throw new IllegalArgumentException("No turn joins arcs " + arc + " and " + otherArc);
    }
}
