package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * Finds the roads that a mark's line runs along, even if it was traced on an older map. It cuts the line into pieces
 * and gives each one road that is near and parallel, so that the whole lies nearest and is joined up (Viterbi's
 * algorithm). That leaves out cross streets, a bridge above and the other carriageway.
 */
final class MarkMatcher {
    private static final double PIECE_METERS = 15;
    private static final double NEAR_METERS = 12;
    private static final double PARALLEL_DEGREES = 35;

    /** Leaving a road for one that is not joined to it is as bad as one piece lying this far off. */
    private static final double JUMP_METERS = 40;

    /** An end that is this near a node is at the node. */
    private static final double SLACK_METERS = 4;

    /** A piece of the line on one road, and the best choices that lead up to it. */
    private record Choice(Leg leg, double misfit, @Nullable Choice before) {}

    private final RoadGraph graph;
    private final RoadIndex index;

    MarkMatcher(RoadGraph graph, RoadIndex index) {
        this.graph = graph;
        this.index = index;
    }

    /** The stretches of road under a line, in the line's order and direction. */
    List<Leg> match(List<Point> line) {
        List<Choice> choices = List.of();
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double pieces = Math.ceil(Lines.meters(from, to) / PIECE_METERS);
            for (int piece = 0; piece < pieces; piece++) {
                choices = extend(choices, from.towards(to, piece / pieces), from.towards(to, (piece + 1) / pieces));
            }
        }
        Deque<Leg> pieces = new ArrayDeque<>();
        Choice last =
                choices.stream().min(Comparator.comparingDouble(Choice::misfit)).orElse(null);
        for (; last != null; last = last.before) {
            pieces.push(last.leg);
        }
        return tidyEnds(join(pieces));
    }

    private List<Choice> extend(List<Choice> choices, Point from, Point to) {
        List<Choice> next = new ArrayList<>();
        for (RoadProjection foot : index.listFeet(from.towards(to, 0.5), NEAR_METERS, road -> true)) {
            double degrees = Lines.degreesBetween(Lines.bearing(from, to), foot.bearingDegrees());
            if (degrees <= PARALLEL_DEGREES || degrees >= 180 - PARALLEL_DEGREES) {
                double half = Lines.meters(from, to) / 2 / getMeters(foot.arc());
                Leg leg = new Leg(foot.arc(), Math.max(0, foot.share() - half), Math.min(1, foot.share() + half));
                next.add(follow(choices, degrees < 90 ? leg : leg.reversed(), foot.offRoadMeters()));
            }
        }
        return next.isEmpty() ? choices : next;
    }

    private Choice follow(List<Choice> choices, Leg leg, double offRoadMeters) {
        return choices.stream()
                .map(before -> {
                    boolean follows = before.leg.arc() == leg.arc() || findLink(before.leg, leg) != null;
                    return new Choice(leg, before.misfit + offRoadMeters + (follows ? 0 : JUMP_METERS), before);
                })
                .min(Comparator.comparingDouble(Choice::misfit))
                .orElse(new Choice(leg, offRoadMeters, null));
    }

    /** What lies between the pieces of two roads: nothing, or one edge too short to have a piece, such as a gate. */
    private @Nullable List<Leg> findLink(Leg before, Leg after) {
        double gapMeters =
                (1 - before.toShare()) * getMeters(before.arc()) + after.fromShare() * getMeters(after.arc());
        if (gapMeters > 2 * PIECE_METERS) {
            return null;
        }
        int from = graph.getArc(before.arc()).getAdjNode();
        int to = graph.getArc(after.arc()).getBaseNode();
        if (from == to) {
            return List.of();
        }
        for (EdgeIteratorState arm : graph.listArms(from)) {
            if (arm.getAdjNode() == to && arm.getDistance() <= PIECE_METERS) {
                return List.of(new Leg(arm.getEdgeKey(), 0, 1));
            }
        }
        return null;
    }

    private List<Leg> join(Deque<Leg> pieces) {
        List<Leg> legs = new ArrayList<>();
        Leg run = pieces.poll();
        if (run == null) {
            return legs;
        }
        for (Leg piece : pieces) {
            if (piece.arc() == run.arc()) {
                run = new Leg(
                        run.arc(),
                        Math.min(run.fromShare(), piece.fromShare()),
                        Math.max(run.toShare(), piece.toShare()));
                continue;
            }
            List<Leg> link = findLink(run, piece);
            legs.add(link == null ? run : new Leg(run.arc(), run.fromShare(), 1));
            legs.addAll(link == null ? List.of() : link);
            run = link == null ? piece : new Leg(piece.arc(), 0, piece.toShare());
        }
        legs.add(run);
        return legs;
    }

    /** A line that overshoots a junction by a little does not mark the road beyond it. */
    private List<Leg> tidyEnds(List<Leg> legs) {
        List<Leg> tidy = new ArrayList<>();
        for (Leg leg : legs) {
            double slack = SLACK_METERS / getMeters(leg.arc());
            double length = leg.toShare() - leg.fromShare();
            if (legs.size() == 1 || length > Math.min(slack, 0.5)) {
                tidy.add(new Leg(
                        leg.arc(),
                        leg.fromShare() < slack ? 0 : leg.fromShare(),
                        leg.toShare() > 1 - slack ? 1 : leg.toShare()));
            }
        }
        return tidy.isEmpty() ? legs : tidy;
    }

    private double getMeters(int arc) {
        return graph.getArc(arc).getDistance();
    }
}
