package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a vehicle can set off. One that stands in a closed street creeps out of it, and one that faces a
 * closure in a one-way street backs out. None enters a closure from an open road.
 */
final class Starts {
    private static final int AWAY_DEGREES = 120;
    private static final int LOOK_AHEAD_ARCS = 50;

    /** Creeping this much farther than to the nearest way out weighs as much as a gate. */
    private static final double LAST_RESORT_METERS = 100;

    /** A way through barred road, as far as a share of an arc. */
    private record Creep(int arc, double share, int setOffMillis, List<Leg> legs, int turn, double meters) {}

    private final RoadGraph graph;
    private final Costs costs;
    private final Conditions conditions;

    Starts(RoadGraph graph, Costs costs) {
        this.graph = graph;
        this.costs = costs;
        conditions = costs.conditions;
    }

    static boolean facesAway(@Nullable Double headingDegrees, double roadDegrees) {
        return headingDegrees != null && Lines.degreesBetween(headingDegrees, roadDegrees) > AWAY_DEGREES;
    }

    List<Start> list(List<Spot> spots, double offRoadMeters, @Nullable Double headingDegrees) {
        List<Creep> here = new ArrayList<>();
        List<Start> starts = new ArrayList<>();
        boolean isOnPublicRoad = isOnPublicRoad(graph, spots);
        for (Spot spot : spots) {
            boolean facesAway = facesAway(headingDegrees, spot.bearingDegrees());
            int millis = Speeds.offRoadMillis(offRoadMeters) + (facesAway ? Turn.millis(Turn.U_TURN) : 0);
            here.add(new Creep(spot.arc(), spot.share(), millis, List.of(), Turn.NONE, 0));
            if (conditions.isOpen(spot.arc(), spot.share(), spot.share())) {
                int turn = Turn.setOff(graph, spot, isOnPublicRoad);
                int before = millis + Turn.millis(turn);
                starts.add(new Start(
                        spot.arc(), spot.share(), millis, List.of(), turn, before, millis + costs.ofTurn[turn]));
            }
        }
        if (conditions.hasMarks() && starts.stream().noneMatch(this::leadsOn)) {
            if (here.stream().anyMatch(this::facesNoClosure)) {
                here.removeIf(way -> conditions.findWayOut(way.arc, way.share) > way.share);
            }
            List<Creep> waysOut = listWaysOut(here);
            // While there is any open road ahead, it may yet lead to the place.
            double handicap = starts.stream().anyMatch(start -> conditions.isOpen(start.arc(), start.share(), 1))
                    ? LAST_RESORT_METERS
                    : 0;
            waysOut.forEach(way -> starts.add(toStart(way, handicap + way.meters - waysOut.get(0).meters)));
        }
        return starts;
    }

    static boolean isOnPublicRoad(RoadGraph graph, List<Spot> spots) {
        return !spots.stream().allMatch(spot -> graph.getArc(spot.arc()).get(graph.restricted));
    }

    private boolean facesNoClosure(Creep way) {
        return way.share < 1
                && conditions.findWayOut(way.arc, way.share) == way.share
                && !conditions.isClosed(RoadGraph.reverse(way.arc), 1 - way.share - 1e-9, 1 - way.share);
    }

    /** False if every way on soon ends at a mark. */
    private boolean leadsOn(Start start) {
        if (!conditions.isOpen(start.arc(), start.share(), 1)) {
            return false;
        }
        Turns turns = conditions.arcs.outOf;
        List<Integer> ahead = new ArrayList<>(List.of(start.arc()));
        boolean meetsMark = false;
        for (int i = 0; i < ahead.size() && ahead.size() < LOOK_AHEAD_ARCS; i++) {
            for (int turn = turns.first[ahead.get(i)]; turn < turns.first[ahead.get(i) + 1]; turn++) {
                int next = turns.other[turn];
                if (!conditions.isOpen(next, 0, 1)) {
                    meetsMark |= conditions.isMarked(next);
                } else if (!ahead.contains(next)) {
                    ahead.add(next);
                }
            }
        }
        return !meetsMark || ahead.size() >= LOOK_AHEAD_ARCS;
    }

    /** The points at which open road is regained, nearest first. */
    private List<Creep> listWaysOut(List<Creep> here) {
        Queue<Creep> waiting = new PriorityQueue<>(Comparator.comparingDouble(Creep::meters));
        waiting.addAll(here);
        Set<Integer> crept = new HashSet<>();
        List<Creep> waysOut = new ArrayList<>();
        while (!waiting.isEmpty() && waysOut.size() < LOOK_AHEAD_ARCS) {
            Creep way = waiting.remove();
            double out = conditions.findWayOut(way.arc, way.share);
            boolean isLegal = conditions.isLegal(way.arc);
            if (isLegal && out == way.share) {
                if (!way.legs.isEmpty()) {
                    waysOut.add(way);
                }
            } else if (isLegal && out < 1) {
                waiting.add(extend(way, out, way.arc, out, Turn.NONE));
            } else if (!conditions.isClosed(way.arc, out, 1) && crept.add(way.arc)) {
                listOnward(way, out == 1 && way.share < 1).forEach(waiting::add);
            }
        }
        return waysOut;
    }

    private Stream<Creep> listOnward(Creep way, boolean isInClosure) {
        EdgeIteratorState road = graph.getArc(way.arc);
        if (graph.isBlocked(road)) {
            return Stream.empty();
        }
        int turn = graph.isJunction(road.getAdjNode()) ? Turn.JUNCTION : Turn.NONE;
        // A closure that is marked one way only is still the closure that a vehicle is backing out of.
        boolean mayStayClosed = isInClosure || conditions.findWayOut(RoadGraph.reverse(way.arc), 0) > 0;
        return graph.listArms(road.getAdjNode()).stream()
                .filter(arm -> arm.getEdge() != road.getEdge())
                .map(EdgeIteratorState::getEdgeKey)
                .filter(arc -> mayStayClosed || conditions.findWayOut(arc, 0) == 0)
                .map(arc -> extend(way, 1, arc, 0, turn));
    }

    private Creep extend(Creep way, double toShare, int nextArc, double nextShare, int nextTurn) {
        Leg leg = new Leg(way.arc, way.share, toShare, way.turn);
        List<Leg> legs = Stream.concat(way.legs.stream(), Stream.of(leg)).toList();
        return new Creep(nextArc, nextShare, way.setOffMillis, legs, nextTurn, way.meters + conditions.meters(leg));
    }

    private Start toStart(Creep way, double needlessMeters) {
        int millis = way.setOffMillis;
        long cost =
                millis + costs.ofTurn[way.turn] + (long) (costs.ofLastResort() * needlessMeters / LAST_RESORT_METERS);
        for (Leg leg : way.legs) {
            int driving = conditions.millis(leg.arc(), leg.fromShare(), leg.toShare());
            millis += driving;
            cost += costs.ofTurn[leg.turn()] + costs.ofRoad(leg.arc(), leg.toShare() - leg.fromShare(), driving);
        }
        return new Start(way.arc, way.share, way.setOffMillis, way.legs, way.turn, millis, cost);
    }
}
