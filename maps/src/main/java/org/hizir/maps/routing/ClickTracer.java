package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/** Follows the roads through a dispatcher's clicks by the shortest way, whatever the rules of the road. */
final class ClickTracer {
    private static final int NEAR_METERS = 100;

    /** A click this near a junction means the junction, and not the first steps of the street beyond. */
    private static final double JUNCTION_METERS = 8;

    /** A way to the end of a leg. {@code hope} adds the straight line that is left, as A* does. */
    private record Walk(
            Leg leg,
            double meters,
            double hope,
            boolean hasArrived,
            @Nullable Walk before) {}

    private final RoadGraph graph;
    private final RoadIndex index;

    ClickTracer(RoadGraph graph, RoadIndex index) {
        this.graph = graph;
        this.index = index;
    }

    List<Point> trace(List<Point> clicks) {
        if (clicks.isEmpty()) {
            throw new BadInputException(
                    "Give a point on the street, or the points at which the stretch starts and ends");
        }
        List<RoadProjection> feet = clicks.stream().map(this::snap).toList();
        List<Leg> legs = new ArrayList<>(
                feet.size() == 1 ? listBetweenJunctions(feet.get(0).arc()) : List.of());
        for (int i = 1; i < feet.size(); i++) {
            legs.addAll(walk(moveToJunction(feet.get(i - 1)), moveToJunction(feet.get(i))));
        }
        List<Point> line = new ArrayList<>();
        for (Leg leg : legs) {
            for (Point point : Lines.cut(graph.getLine(leg.arc()), leg.fromShare(), leg.toShare())) {
                if (line.isEmpty() || Lines.meters(line.get(line.size() - 1), point) > 0.01) {
                    line.add(point);
                }
            }
        }
        if (line.size() < 2) {
            throw new NoAnswerException("The points are at one place on the road. Put them farther apart");
        }
        return List.copyOf(line);
    }

    private RoadProjection snap(Point click) {
        return index.listFeet(click, NEAR_METERS, road -> true).stream()
                .min(Comparator.comparingDouble(RoadProjection::offRoadMeters))
                .orElseThrow(() -> new NoAnswerException(click.lat() + "," + click.lon() + " is more than "
                        + NEAR_METERS + " m from any road. Put the point on the road"));
    }

    private RoadProjection moveToJunction(RoadProjection foot) {
        EdgeIteratorState road = graph.getArc(foot.arc());
        int end = foot.share() < 0.5 ? 0 : 1;
        int node = end == 0 ? road.getBaseNode() : road.getAdjNode();
        return Math.abs(foot.share() - end) * road.getDistance() <= JUNCTION_METERS && graph.isJunction(node)
                ? new RoadProjection(foot.arc(), end, graph.getPoint(node), 0, foot.bearingDegrees())
                : foot;
    }

    /** A one-way street's stretch runs the way that it is driven. */
    private List<Leg> listBetweenJunctions(int drawn) {
        int arc = graph.getArc(drawn).get(graph.open) ? drawn : RoadGraph.reverse(drawn);
        Set<Integer> edges = new HashSet<>(Set.of(arc / 2));
        Deque<Leg> legs = new ArrayDeque<>(List.of(new Leg(arc, 0, 1)));
        listToJunction(arc, edges).forEach(legs::addLast);
        listToJunction(RoadGraph.reverse(arc), edges).forEach(leg -> legs.addFirst(leg.reversed()));
        return List.copyOf(legs);
    }

    private List<Leg> listToJunction(int from, Set<Integer> edges) {
        List<Leg> legs = new ArrayList<>();
        for (int node = graph.getArc(from).getAdjNode(); !graph.isJunction(node); ) {
            EdgeIteratorState next = graph.listArms(node).stream()
                    .filter(arm -> !edges.contains(arm.getEdge()))
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                break;
            }
            edges.add(next.getEdge());
            legs.add(new Leg(next.getEdgeKey(), 0, 1));
            node = next.getAdjNode();
        }
        return legs;
    }

    private List<Leg> walk(RoadProjection from, RoadProjection to) {
        Queue<Walk> waiting = new PriorityQueue<>(Comparator.comparingDouble(Walk::hope));
        step(null, from.arc(), from.share(), to, waiting);
        step(null, RoadGraph.reverse(from.arc()), 1 - from.share(), to, waiting);
        Set<Integer> passed = new HashSet<>();
        while (!waiting.isEmpty()) {
            Walk walk = waiting.remove();
            if (walk.hasArrived) {
                Deque<Leg> legs = new ArrayDeque<>();
                for (Walk back = walk; back != null; back = back.before) {
                    legs.push(back.leg);
                }
                return List.copyOf(legs);
            }
            int node = graph.getArc(walk.leg.arc()).getAdjNode();
            if (passed.add(node)) {
                graph.listArms(node).forEach(arm -> step(walk, arm.getEdgeKey(), 0, to, waiting));
            }
        }
        throw new NoAnswerException("No road joins the points. Put them along one stretch of road");
    }

    private void step(@Nullable Walk before, int arc, double share, RoadProjection to, Queue<Walk> waiting) {
        double goal = arc == to.arc() ? to.share() : 1 - to.share();
        boolean arrives = arc / 2 == to.arc() / 2 && goal >= share;
        Leg leg = new Leg(arc, share, arrives ? goal : 1);
        EdgeIteratorState road = graph.getArc(arc);
        double meters = (before == null ? 0 : before.meters) + road.getDistance() * (leg.toShare() - share);
        double left = arrives ? 0 : Lines.meters(graph.getPoint(road.getAdjNode()), to.point());
        waiting.add(new Walk(leg, meters, meters + left, arrives, before));
    }
}
