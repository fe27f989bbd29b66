package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The textbook Dijkstra's search, forwards from one vehicle over GraphHopper's own graph. It is told the marks as
 * stretches of arcs, and works out speeds, closures and weights by itself.
 */
final class PlainSearch {
    /** A mark, and the stretch of road that its line was cut from. */
    record Marked(Mark mark, Leg leg) {}

    /** What a way adds up to. */
    record Sum(double seconds, double meters, int junctions, double lostSeconds, int lastResorts) {
        /** Ties go to the way that does not count a junction at its very start or end. */
        double weigh(Criterion by) {
            return junctions * 1e-6
                    + switch (by) {
                        case time -> seconds + 600 * lastResorts;
                        case traffic -> seconds + 3 * lostSeconds + 1200 * lastResorts;
                        case distance -> meters + 5000 * lastResorts + seconds / 1000;
                        case junctions -> (junctions + 50 * lastResorts) * 1e6 + seconds;
                    };
        }
    }

    private record Label(int arc, Sum atStart) {}

    private final RoadGraph graph;
    private final Traffic traffic;
    private final List<Marked> marks;
    private final Criterion by;
    private final List<Spot> starts;
    private final double offRoad;
    private final Map<Integer, Sum> atStartOf = new HashMap<>();

    PlainSearch(RoadGraph graph, Traffic traffic, List<Marked> marks, Criterion by, List<Spot> starts, double offRoad) {
        this.graph = graph;
        this.traffic = traffic;
        this.marks = marks;
        this.by = by;
        this.starts = starts;
        this.offRoad = offRoad;
        Queue<Label> waiting = new PriorityQueue<>(Comparator.comparingDouble(label -> label.atStart.weigh(by)));
        starts.forEach(start -> turnOut(start.arc(), drive(setOff(start), start.arc(), start.share(), 1), waiting));
        while (!waiting.isEmpty()) {
            Label label = waiting.remove();
            if (atStartOf.putIfAbsent(label.arc, label.atStart) == null) {
                turnOut(label.arc, drive(label.atStart, label.arc, 0, 1), waiting);
            }
        }
    }

    /** The best way to any of these spots, or null. */
    @Nullable
    Sum findWay(List<Spot> goals) {
        Sum best = null;
        for (Spot goal : goals) {
            best = better(best, drive(atStartOf.get(goal.arc()), goal.arc(), 0, goal.share()));
            for (Spot start : starts) {
                if (start.arc() == goal.arc() && start.share() <= goal.share()) {
                    best = better(best, drive(setOff(start), goal.arc(), start.share(), goal.share()));
                }
            }
        }
        return best;
    }

    private Sum setOff(Spot start) {
        int turn = Turn.setOff(graph, start, Starts.isOnPublicRoad(graph, starts));
        double seconds = offRoad * 3.6 / 15 + Turn.millis(turn) / 1000.0;
        return new Sum(seconds, offRoad, 0, 0, Turn.has(turn, Turn.LAST_RESORT) ? 1 : 0);
    }

    private Sum better(Sum one, Sum other) {
        return one == null || (other != null && other.weigh(by) < one.weigh(by)) ? other : one;
    }

    private void turnOut(int arc, Sum sum, Queue<Label> waiting) {
        int node = graph.getArc(arc).getAdjNode();
        for (EdgeIterator out = graph.base.createEdgeExplorer().setBaseNode(node); sum != null && out.next(); ) {
            if (!graph.isBanned(arc / 2, node, out.getEdge())) {
                int turn = Turn.between(graph, arc, out.getEdgeKey());
                Sum turned = new Sum(
                        sum.seconds + Turn.millis(turn) / 1000.0,
                        sum.meters,
                        sum.junctions + (graph.isJunction(node) ? 1 : 0),
                        sum.lostSeconds,
                        sum.lastResorts + (Turn.has(turn, Turn.LAST_RESORT) ? 1 : 0));
                waiting.add(new Label(out.getEdgeKey(), turned));
            }
        }
    }

    private Sum drive(Sum sum, int arc, double from, double to) {
        EdgeIteratorState road = graph.getArc(arc);
        boolean open = road.get(graph.open);
        RoadClass roadClass = graph.getRoadClass(road);
        // Marks begin and end on quarters of a road, so the speed is even within each.
        double[] kmh = new double[4];
        Arrays.fill(kmh, traffic.speeds().kmh(roadClass, traffic.hour()));
        for (Marked marked : marks) {
            Mark mark = marked.mark;
            boolean with = isSame(marked.leg.arc(), arc);
            if (!with && !isSame(marked.leg.arc(), RoadGraph.reverse(arc))) {
                continue;
            }
            Leg leg = with ? marked.leg : marked.leg.reversed();
            if (mark.kind() == Mark.Kind.oneWay || mark.kind() == Mark.Kind.twoWay) {
                open = with || mark.kind() == Mark.Kind.twoWay;
            } else if (with || mark.bothWays()) {
                for (int quarter = (int) (leg.fromShare() * 4); quarter < leg.toShare() * 4; quarter++) {
                    kmh[quarter] = Math.min(kmh[quarter], mark.kind() == Mark.Kind.closure ? 0 : mark.speedKmh());
                }
            }
        }
        double seconds = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            double share = Math.min(to, (quarter + 1) / 4.0) - Math.max(from, quarter / 4.0);
            seconds += share > 0 ? share * road.getDistance() * 3.6 / kmh[quarter] : 0;
        }
        if (sum == null || !open || Double.isInfinite(seconds)) {
            return null;
        }
        double meters = (to - from) * road.getDistance();
        double lost = seconds - meters * 3.6 / traffic.speeds().freeKmh(roadClass);
        return new Sum(
                sum.seconds + seconds, sum.meters + meters, sum.junctions, sum.lostSeconds + lost, sum.lastResorts);
    }

    private boolean isSame(int arc, int other) {
        return Arrays.stream(graph.listCopies(arc)).anyMatch(copy -> copy == other);
    }
}
