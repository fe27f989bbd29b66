package org.hizir.maps.routing;

import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/** Turns a drive into instructions. */
final class InstructionWriter {
    private static final Wording TURKISH = new TurkishWording();
    private static final Wording ENGLISH = new EnglishWording();

    /** Nobody keeps count of more side streets than this, or over a longer way. */
    private static final int MOST_COUNTED = 3;

    private static final double MOST_COUNTED_METERS = 600;

    /** The two carriageways of one street, or the two sides of one crossing, are at most this far apart. */
    private static final double WIDE_METERS = 30;

    /** {@code meters} is from the start of the route. */
    private record Passed(Crossing crossing, double meters) {}

    private record Step(
            Cue cue, Point point, double meters, @Nullable Crossing crossing) {}

    private final RoadGraph graph;
    private final Conditions conditions;
    private final Drive drive;
    private final List<Step> steps = new ArrayList<>();

    /** The crossings since the last step. */
    private final List<Passed> passed = new ArrayList<>();

    InstructionWriter(RoadGraph graph, Conditions conditions, Drive drive) {
        this.graph = graph;
        this.conditions = conditions;
        this.drive = drive;
    }

    List<Instruction> listInstructions(List<Leg> legs, Origin from, Point place) {
        double meters = drive.start().offRoadMeters();
        Leg before = null;
        for (Leg leg : legs) {
            EdgeIteratorState road = graph.getArc(leg.arc());
            Point node = graph.getPoint(road.getBaseNode());
            if (before != null && Turn.has(leg.turn(), Turn.GATE)) {
                add(new Step(new Cue.Plain(Maneuver.gate, ""), node, meters, null));
            }
            if (conditions.meters(leg) > 0.05) {
                if (before == null) {
                    depart(from, leg);
                } else if (leg.fromShare() == 0) {
                    pass(cross(before.arc(), leg.arc()), node, meters);
                }
                before = leg;
            }
            meters += conditions.meters(leg);
        }
        Point end = drive.finish().point();
        double facing = before == null ? drive.start().bearingDegrees() : getBearing(before, false);
        Cue.Side side = Cue.Side.of(Lines.turnDegrees(facing, end.bearingTo(place)));
        add(new Step(new Cue.Arrive(side, end.metersTo(place)), end, meters, null));
        return word();
    }

    private void depart(Origin from, Leg leg) {
        double bearing = getBearing(leg, true);
        boolean turnsRound = Starts.facesAway(from.headingDegrees(), bearing);
        int compass = Math.floorMod(Math.round(bearing / 45), 8);
        add(new Step(
                new Cue.Depart(JunctionArm.of(graph, leg.arc()).name(), compass, turnsRound), from.point(), 0, null));
    }

    private double getBearing(Leg leg, boolean atStart) {
        List<Point> line = Lines.cut(graph.getLine(leg.arc()), leg.fromShare(), leg.toShare());
        int from = atStart ? 0 : line.size() - 2;
        return Lines.bearing(line.get(from), line.get(from + 1));
    }

    private Crossing cross(int in, int out) {
        int back = RoadGraph.reverse(in);
        int[] backs = graph.listCopies(back);
        int[] outs = graph.listCopies(out);
        List<JunctionArm> others = graph.listArms(graph.getArc(out).getBaseNode()).stream()
                .filter(arm -> arm.getDistance() > 0.05)
                .map(EdgeIteratorState::getEdgeKey)
                .filter(arc -> Arrays.stream(backs).noneMatch(same -> same == arc)
                        && Arrays.stream(outs).noneMatch(same -> same == arc))
                .map(arc -> JunctionArm.of(graph, arc))
                .toList();
        List<JunctionArm> options =
                others.stream().filter(arm -> conditions.isLegal(arm.arc())).toList();
        return new Crossing(JunctionArm.of(graph, back), JunctionArm.of(graph, out), others, options);
    }

    private void pass(Crossing crossing, Point node, double meters) {
        Step last = steps.get(steps.size() - 1);
        Cue cue = null;
        if (crossing.out().isRoundabout()) {
            cue = crossing.back().isRoundabout() ? null : new Cue.Roundabout("", 0);
        } else if (crossing.back().isRoundabout() && last.cue instanceof Cue.Roundabout) {
            Cue whole = new Cue.Roundabout(crossing.out().name(), countExits() + 1);
            replaceLast(new Step(whole, last.point, last.meters, null));
            return;
        } else {
            cue = crossing.findCue();
        }
        if (cue instanceof Cue.Corner && turnsRoundMedian(last, crossing, meters)) {
            replaceLast(new Step(new Cue.Plain(Maneuver.uTurn, cue.street()), last.point, last.meters, null));
        } else if (cue instanceof Cue.Corner corner) {
            add(new Step(number(corner, crossing, meters - last.meters, meters), node, meters, crossing));
        } else if (cue != null
                && !(cue.maneuver() == Maneuver.straight && cue.street().equals(last.cue.street()))) {
            add(new Step(cue, node, meters, crossing));
        } else {
            passed.add(new Passed(crossing, meters));
        }
    }

    private int countExits() {
        return (int) passed.stream()
                .flatMap(one -> one.crossing.options().stream())
                .filter(arm -> !arm.isRoundabout() && !arm.isDrive())
                .count();
    }

    /** Two turns through a gap in the median are one U-turn. */
    private static boolean turnsRoundMedian(Step last, Crossing crossing, double meters) {
        return last.crossing != null
                && meters - last.meters <= WIDE_METERS
                && crossing.out().hasNameOf(last.crossing.back())
                && Lines.degreesBetween(
                                last.crossing.back().bearingDegrees(),
                                crossing.out().bearingDegrees())
                        < 35;
    }

    /** Says which side street it is, where a driver can count them. */
    private Cue number(Cue.Corner corner, Crossing crossing, double sinceMeters, double meters) {
        boolean left = Wording.isLeft(corner);
        JunctionArm out = crossing.out();
        boolean isDivided = crossing.back().isAtLeast(RoadClass.secondary)
                && !conditions.isLegal(crossing.back().arc());
        if (corner.isAtEnd()
                || corner.stays()
                || out.isDrive()
                || out.isSlipRoad()
                || out.isAtLeast(RoadClass.primary)
                || sinceMeters > MOST_COUNTED_METERS
                || sinceMeters < Wording.AT_ONCE_METERS
                || (left && isDivided)) {
            return corner;
        }
        int ordinal = 1
                + crossing.listSideStreets(left, Math.abs(crossing.turnDegrees(out)))
                        .size();
        JunctionArm later = out;
        double laterMeters = meters;
        for (int i = passed.size() - 1; i >= 0; i--) {
            Passed one = passed.get(i);
            for (JunctionArm arm : one.crossing.listSideStreets(left, 0)) {
                boolean isOtherCarriageway = laterMeters - one.meters <= WIDE_METERS
                        && arm.name().equals(later.name())
                        && conditions.isLegal(arm.arc()) != conditions.isLegal(later.arc());
                boolean isOfLastCrossing =
                        one.meters - (meters - sinceMeters) < Wording.AT_ONCE_METERS && steps.size() > 1;
                ordinal += isOtherCarriageway || isOfLastCrossing ? 0 : 1;
                later = arm;
                laterMeters = one.meters;
            }
        }
        return ordinal > MOST_COUNTED
                ? corner
                : new Cue.Corner(corner.maneuver(), corner.street(), ordinal, false, false);
    }

    private void add(Step step) {
        steps.add(step);
        passed.clear();
    }

    private void replaceLast(Step step) {
        steps.remove(steps.size() - 1);
        add(step);
    }

    private List<Instruction> word() {
        List<Instruction> instructions = new ArrayList<>();
        double before = 0;
        for (Step step : steps) {
            double meters = step.meters - before;
            Cue cue = step.cue;
            instructions.add(new Instruction(
                    cue.maneuver(),
                    cue.street(),
                    step.point,
                    meters,
                    TURKISH.say(cue, meters),
                    ENGLISH.say(cue, meters)));
            before = step.meters;
        }
        return List.copyOf(instructions);
    }
}
