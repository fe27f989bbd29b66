package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.EdgeBasedTarjanSCC;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.GHUtility;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Tells real road networks from scraps: a street that the edge of the extract cut off, a yard behind a barrier, a
 * one-way road with no way in or out. A place beside a scrap is served from the nearest road of a network.
 */
final class Networks {
    /** About a village: enough to be an island, or a town that the extract does not join to the rest. */
    private static final int ENOUGH_ARCS = 400;

    private Networks() {}

    /** The edges of every large set of roads within which one can drive from anywhere to anywhere. */
    static BitSet findEdges(RoadGraph graph, Weighting weighting) {
        List<IntArrayList> components = EdgeBasedTarjanSCC.findComponents(
                        graph.base,
                        (before, edge) ->
                                Double.isFinite(GHUtility.calcWeightWithTurnWeight(weighting, edge, false, before)),
                        true)
                .getComponents();
        int largest = components.stream().mapToInt(IntArrayList::size).max().orElse(0);
        BitSet edges = new BitSet();
        for (IntArrayList arcs : components) {
            if (arcs.size() >= Math.min(ENOUGH_ARCS, largest / 4)) {
                Arrays.stream(arcs.toArray()).map(GHUtility::getEdgeFromEdgeKey).forEach(edges::set);
            }
        }
        return edges;
    }
}
