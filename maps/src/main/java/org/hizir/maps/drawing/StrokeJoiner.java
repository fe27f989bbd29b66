package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Finds where strokes meet, though they were drawn a little short or long, and cuts them there into links. */
final class StrokeJoiner {
    /** An end that lies this near another line was meant to meet it. */
    static final double REACH_METERS = 2;

    /** Lines whose heights differ by less cannot pass over each other. If by more, one of them has no real height. */
    private static final double MIN_CLEARANCE_METERS = 3;

    private static final double MAX_CLEARANCE_METERS = 40;
    /** Lines that touch at a smaller angle run along each other, as a line does that was drawn twice. */
    private static final double MIN_CROSSING_SINE = Math.sin(Math.toRadians(5));
    /** Lets a vertex that lies on another line count as a crossing, however it was rounded. */
    private static final double ROUNDING_METERS = 0.02;

    /** @param flyovers how many crossings were left unjoined */
    record Result(List<Link> links, int crossings, int flyovers) {}

    private record Cut(double meters, Joint joint) {}

    private record Gap(double meters, Joint end, Joint target) {}

    /** One straight step of a stroke. */
    private record Step(int number, Stroke stroke, int index, LineSegment segment) {
        double metersAt(Coordinate point) {
            return stroke.meters[index] + segment.p0.distance(point);
        }

        double heightAt(Coordinate point) {
            return segment.p0.z + segment.segmentFraction(point) * (segment.p1.z - segment.p0.z);
        }

        boolean isNearAnEnd(Coordinate point) {
            return metersAt(point) <= REACH_METERS || metersAt(point) >= stroke.length() - REACH_METERS;
        }
    }

    private final Map<Stroke, List<Cut>> cuts = new LinkedHashMap<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final Nearby<Step> nearby = new Nearby<>();
    private int crossings;
    private int flyovers;

    private StrokeJoiner() {}

    static Result join(List<Stroke> strokes) {
        return new StrokeJoiner().run(strokes);
    }

    private Result run(List<Stroke> strokes) {
        List<Step> steps = new ArrayList<>();
        for (Stroke stroke : strokes) {
            cuts.put(stroke, new ArrayList<>());
            for (int i = 0; i + 1 < stroke.points.length; i++) {
                steps.add(new Step(steps.size(), stroke, i, new LineSegment(stroke.points[i], stroke.points[i + 1])));
            }
        }
        steps.forEach(step -> nearby.add(new Envelope(step.segment.p0, step.segment.p1), step));
        for (Step step : steps) {
            nearby.list(new Envelope(step.segment.p0, step.segment.p1), ROUNDING_METERS).stream()
                    .filter(other -> other.number > step.number)
                    .forEach(other -> cross(step, other));
        }
        for (Stroke stroke : strokes) {
            reachOut(stroke, 0, stroke.points[0]);
            reachOut(stroke, stroke.length(), stroke.points[stroke.points.length - 1]);
        }
        // The nearest first, so that what is refused as too far is never what was drawn to meet.
        gaps.sort(Comparator.comparingDouble(Gap::meters));
        gaps.forEach(gap -> gap.end.mergeIfNear(gap.target));
        cuts.values().forEach(StrokeJoiner::mergeNeighbours);
        List<Link> links = new ArrayList<>();
        cuts.forEach((stroke, along) -> cut(stroke, along, links));
        return new Result(links, crossings, flyovers);
    }

    private void cross(Step one, Step other) {
        boolean consecutive = one.stroke.equals(other.stroke) && other.index == one.index + 1;
        if (consecutive || Math.abs(Math.sin(one.segment.angle() - other.segment.angle())) < MIN_CROSSING_SINE) {
            return;
        }
        Coordinate[] closest = one.segment.closestPoints(other.segment);
        Coordinate at = closest[0];
        if (at.distance(closest[1]) > ROUNDING_METERS) {
            return;
        }
        boolean passing = !one.isNearAnEnd(at) && !other.isNearAnEnd(at);
        if (areOnDifferentLevels(one, other, at)) {
            flyovers += passing ? 1 : 0;
            return;
        }
        boolean atVertex = Math.min(at.distance(one.segment.p0), at.distance(one.segment.p1)) <= ROUNDING_METERS;
        crossings += passing && !atVertex ? 1 : 0;
        Joint joint = new Joint(at, Joint.Kind.CROSSING);
        addCut(one.stroke, one.metersAt(at), joint);
        addCut(other.stroke, other.metersAt(at), joint);
    }

    private static boolean areOnDifferentLevels(Step one, Step other, Coordinate at) {
        double clearance = Math.abs(one.heightAt(at) - other.heightAt(at));
        return one.stroke.kind == Stroke.Kind.BRIDGE
                || other.stroke.kind == Stroke.Kind.BRIDGE
                || (clearance >= MIN_CLEARANCE_METERS && clearance <= MAX_CLEARANCE_METERS);
    }

    /** Finds the nearest point of each stroke within reach of an end. */
    private void reachOut(Stroke stroke, double meters, Coordinate at) {
        Joint end = new Joint(at, Joint.Kind.END);
        addCut(stroke, meters, end);
        Map<Stroke, Step> nearest = new LinkedHashMap<>();
        for (Step step : nearby.list(new Envelope(at), REACH_METERS)) {
            Coordinate foot = step.segment.closestPoint(at);
            boolean itself = step.stroke.equals(stroke) && Math.abs(step.metersAt(foot) - meters) < 2 * REACH_METERS;
            boolean beneath = step.stroke.kind == Stroke.Kind.BRIDGE && stroke.kind != Stroke.Kind.BRIDGE;
            if (foot.distance(at) <= REACH_METERS && !itself && (!beneath || step.isNearAnEnd(foot))) {
                nearest.merge(step.stroke, step, (a, b) -> a.segment.distance(at) <= b.segment.distance(at) ? a : b);
            }
        }
        for (Step step : nearest.values()) {
            Coordinate foot = step.segment.closestPoint(at);
            Joint target = new Joint(foot, Joint.Kind.ON_LINE);
            addCut(step.stroke, step.metersAt(foot), target);
            gaps.add(new Gap(foot.distance(at), end, target));
        }
    }

    private void addCut(Stroke stroke, double meters, Joint joint) {
        cuts.computeIfAbsent(stroke, key -> new ArrayList<>()).add(new Cut(meters, joint));
    }

    /** Makes one junction of cuts that lie close together, which also takes off a tip that overshoots. */
    private static void mergeNeighbours(List<Cut> along) {
        along.sort(Comparator.comparingDouble(Cut::meters));
        for (int i = 1; i < along.size(); i++) {
            if (along.get(i).meters - along.get(i - 1).meters <= REACH_METERS) {
                along.get(i - 1).joint.mergeIfNear(along.get(i).joint);
            }
        }
    }

    private static void cut(Stroke stroke, List<Cut> along, List<Link> links) {
        for (int i = 1; i < along.size(); i++) {
            Cut start = along.get(i - 1);
            Cut end = along.get(i);
            Joint from = start.joint.getLeader();
            Joint to = end.joint.getLeader();
            if (!from.equals(to) || end.meters - start.meters > 2 * Joint.MAX_SPREAD_METERS) {
                List<Coordinate> points = new ArrayList<>(List.of(from.at));
                // A point just beside a joint that has moved would make a kink.
                points.addAll(stroke.listBetween(start.meters + REACH_METERS / 2, end.meters - REACH_METERS / 2));
                points.add(to.at);
                links.add(new Link(stroke, from, to, points));
            }
        }
    }
}
