package org.hizir.maps.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Shares out the public streets among vehicles, by one search forwards from them all. */
final class CoverageSearch {
    /** The owner of a street that no vehicle reaches in time. */
    static final int NOBODY = -1;

    /** Streets are shared out in pieces of at most this length. */
    private static final double PIECE_METERS = 20;

    private static final int STEP_BUCKETS = 120;

    /** A vehicle driving along an arc from a share of its length. */
    private record Front(int vehicle, int arc, double share, int millis, long cost) {}

    private final RoadGraph graph;
    private final Conditions conditions;
    private final Search search;
    private final IntObjectHashMap<List<Front>> frontsByEdge = new IntObjectHashMap<>();

    /** For each arc, one more than the vehicle that gets there first; 0 until it is asked for. */
    private final int[] vehicleOfArc;

    CoverageSearch(RoadGraph graph, Conditions conditions, Search search) {
        this.graph = graph;
        this.search = search;
        this.conditions = conditions;
        vehicleOfArc = new int[graph.countArcs()];
    }

    void add(int vehicle, Start start) {
        addFront(new Front(vehicle, start.arc(), start.share(), start.millis(), start.cost()));
        if (conditions.isOpen(start.arc(), start.share(), 1)) {
            int driving = conditions.millis(start.arc(), start.share(), 1);
            search.seed(vehicle, start.arc(), start.cost() + driving, start.millis() + driving);
        }
    }

    /** Files a front under the road itself, even if it drives on a copy. */
    private void addFront(Front front) {
        for (int arc : graph.listCopies(front.arc)) {
            if (!graph.getArc(arc).get(graph.copy)) {
                List<Front> fronts = new ArrayList<>(frontsByEdge.getOrDefault(arc / 2, List.of()));
                fronts.add(new Front(front.vehicle, arc, front.share, front.millis, front.cost));
                frontsByEdge.put(arc / 2, fronts);
            }
        }
    }

    /** The stretches that each vehicle is first to reach within the time, and those of {@link #NOBODY}. */
    Map<Integer, List<Leg>> share(int limitMillis) {
        while (!search.isExhausted() && search.leastMillisToCome() <= limitMillis) {
            search.widen(STEP_BUCKETS);
        }
        for (int arc = graph.countArcs() - 1; graph.getArc(arc).get(graph.copy); arc--) {
            if (search.hasReached(arc)) {
                addFront(toFront(arc));
            }
        }
        Map<Integer, List<Leg>> stretches = new TreeMap<>();
        for (int arc = 0; arc < graph.countArcs(); arc += 2) {
            EdgeIteratorState road = graph.getArc(arc);
            if (road.get(graph.reachable) && !road.get(graph.restricted) && !road.get(graph.copy)) {
                share(arc, limitMillis, stretches);
            }
        }
        return stretches;
    }

    private void share(int arc, int limitMillis, Map<Integer, List<Leg>> stretches) {
        List<Front> fronts = new ArrayList<>(frontsByEdge.getOrDefault(arc / 2, List.of()));
        for (int either = arc; either <= arc + 1; either++) {
            if (search.hasReached(either)) {
                fronts.add(toFront(either));
            }
        }
        double pieces = Math.max(1, Math.ceil(conditions.arcs.meters[arc] / PIECE_METERS));
        int first = 0;
        int owner = findOwner(fronts, 0.5 / pieces, limitMillis);
        for (int piece = 1; piece <= pieces; piece++) {
            int next = piece < pieces ? findOwner(fronts, (piece + 0.5) / pieces, limitMillis) : owner;
            if (next != owner || piece == pieces) {
                stretches
                        .computeIfAbsent(owner, key -> new ArrayList<>())
                        .add(new Leg(arc, first / pieces, piece / pieces));
                first = piece;
                owner = next;
            }
        }
    }

    private int findOwner(List<Front> fronts, double drawnShare, int limitMillis) {
        int owner = NOBODY;
        long least = Long.MAX_VALUE;
        for (Front front : fronts) {
            double share = front.arc % 2 == 0 ? drawnShare : 1 - drawnShare;
            if (front.cost < least && share >= front.share && conditions.isOpen(front.arc, front.share, share)) {
                int driving = conditions.millis(front.arc, front.share, share);
                if (front.cost + driving < least) {
                    least = front.cost + driving;
                    owner = front.millis + driving <= limitMillis ? front.vehicle : NOBODY;
                }
            }
        }
        return owner;
    }

    private Front toFront(int arc) {
        IntArrayList unknown = new IntArrayList();
        int at = arc;
        for (; at >= 0 && vehicleOfArc[at] == 0; at = search.getParent(at)) {
            unknown.add(at);
        }
        int vehicle = at < 0 ? ~at : vehicleOfArc[at] - 1;
        for (int i = 0; i < unknown.size(); i++) {
            vehicleOfArc[unknown.get(i)] = vehicle + 1;
        }
        return new Front(vehicle, arc, 0, search.getMillis(arc), search.getCost(arc));
    }
}
