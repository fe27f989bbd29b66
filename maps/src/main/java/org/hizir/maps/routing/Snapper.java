package org.hizir.maps.routing;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hizir.base.Point;

/** Chooses the point of road at which a route starts or ends: the nearest, of those that really serve the place. */
final class Snapper {
    private static final double FIRST_LOOK_METERS = 25;

    /** A moving vehicle is rather on a road that runs its way than on one that is this much nearer. */
    private static final double WRONG_WAY_METERS = 25;

    private static final double ALONG_DEGREES = 60;

    private final RoadGraph graph;
    private final RoadIndex index;
    private final Conditions conditions;

    Snapper(RoadGraph graph, RoadIndex index, Conditions conditions) {
        this.graph = graph;
        this.index = index;
        this.conditions = conditions;
    }

    /** The road that serves a place, whether or not it is closed. */
    Optional<RoadProjection> findFinish(Point place) {
        return findBest(place, graph.reachable, foot -> score(foot, foot.offRoadMeters()));
    }

    Optional<RoadProjection> findStart(Origin vehicle) {
        Double heading = vehicle.headingDegrees();
        return findBest(vehicle.point(), graph.leavable, foot -> {
            if (heading == null) {
                return score(foot, foot.offRoadMeters());
            }
            // A vehicle that moves along a motorway is on it even by a poor fix.
            return runsAlong(foot, heading)
                    ? score(foot, foot.offRoadMeters() / 2)
                    : score(foot, foot.offRoadMeters()) + WRONG_WAY_METERS;
        });
    }

    private boolean runsAlong(RoadProjection foot, double headingDegrees) {
        double degrees = Lines.degreesBetween(headingDegrees, foot.bearingDegrees());
        return (degrees <= ALONG_DEGREES && conditions.isLegal(foot.arc()))
                || (degrees >= 180 - ALONG_DEGREES && conditions.isLegal(RoadGraph.reverse(foot.arc())));
    }

    private double score(RoadProjection foot, double metersFromPin) {
        return foot.offRoadMeters() + getFrontage(foot).handicapMeters(metersFromPin);
    }

    private Frontage getFrontage(RoadProjection foot) {
        EdgeIteratorState road = graph.getArc(foot.arc());
        Frontage frontage = road.get(graph.frontage);
        return frontage == Frontage.OPEN && road.get(graph.restricted) ? Frontage.PRIVATE : frontage;
    }

    /** A score is never less than the distance, so nothing beyond the best score need be looked at. */
    private Optional<RoadProjection> findBest(
            Point place, BooleanEncodedValue fit, ToDoubleFunction<RoadProjection> score) {
        for (double meters = FIRST_LOOK_METERS; ; meters = Math.min(3 * meters, RoadIndex.REACH_METERS)) {
            Optional<RoadProjection> best = index.listFeet(place, meters, road -> road.get(fit)).stream()
                    .min(Comparator.comparingDouble(score).thenComparingInt(RoadProjection::arc));
            if (meters == RoadIndex.REACH_METERS || (best.isPresent() && score.applyAsDouble(best.get()) <= meters)) {
                return best;
            }
        }
    }

    /** Where else a drive may end if {@code finish} cannot be reached, best first: nearby roads and ends of marks. */
    List<RoadProjection> listOtherFinishes(Point place, RoadProjection finish) {
        List<RoadProjection> feet = index.listFeet(place, RoadIndex.REACH_METERS, road -> road.get(graph.reachable));
        for (int arc : conditions.listMarked()) {
            double[] ends = conditions.listEnds(arc);
            // A change of direction has no ends of its own, and stops a vehicle at a node.
            Arrays.stream(ends.length > 0 ? ends : new double[] {0}).forEach(share -> {
                Point point = Lines.cut(graph.getLine(arc), share, share).get(0);
                feet.add(new RoadProjection(arc, share, point, place.metersTo(point), 0));
            });
        }
        Frontage own = getFrontage(finish);
        record Scored(RoadProjection foot, double score) {}
        return feet.stream()
                .filter(foot -> getLand(foot) == getLand(finish))
                .map(foot -> new Scored(foot, score(foot, getFrontage(foot) == own ? 0 : foot.offRoadMeters())))
                .sorted(Comparator.comparingDouble(Scored::score))
                .map(Scored::foot)
                .toList();
    }

    int getLand(RoadProjection foot) {
        return conditions.arcs.getLand(graph.getArc(foot.arc()).getBaseNode());
    }

    /** Every arc that passes a point: both directions of a street and of its copies, or all arms of a junction. */
    List<Spot> listSpots(RoadProjection foot) {
        List<Spot> spots = new ArrayList<>();
        if (foot.isAtNode()) {
            EdgeIteratorState road = graph.getArc(foot.arc());
            int node = foot.share() == 0 ? road.getBaseNode() : road.getAdjNode();
            for (EdgeIterator arm = graph.base.createEdgeExplorer().setBaseNode(node); arm.next(); ) {
                addBothWays(spots, new Spot(arm.getReverseEdgeKey(), 1, arm.getReverse(graph.endBearing)));
            }
        } else {
            for (int arc : graph.listCopies(foot.arc())) {
                addBothWays(spots, new Spot(arc, foot.share(), foot.bearingDegrees()));
            }
        }
        return spots;
    }

    private static void addBothWays(List<Spot> spots, Spot spot) {
        spots.add(spot);
        spots.add(spot.reversed());
    }
}
