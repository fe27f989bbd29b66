package org.hizir.maps.routing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node that a route passes, and whether it needs a word.
 *
 * @param back the road that the route came by
 * @param others the roads that it does not take
 * @param options those of the others that one may drive into
 */
record Crossing(JunctionArm back, JunctionArm out, List<JunctionArm> others, List<JunctionArm> options) {
    private static final int STRAIGHT_DEGREES = 35;
    private static final int SLIGHT_DEGREES = 55;
    private static final int SHARP_DEGREES = 135;
    private static final int U_TURN_DEGREES = 165;

    /** From -180 (left) to 180 (right). */
    double turnDegrees(JunctionArm arm) {
        return Lines.turnDegrees(back.bearingDegrees() + 180, arm.bearingDegrees());
    }

    private double bend(JunctionArm arm) {
        return Math.abs(turnDegrees(arm));
    }

    /** The streets that are seen to leave on one side before the route does. */
    List<JunctionArm> listSideStreets(boolean left, double beyondDegrees) {
        return others.stream()
                .filter(arm -> !arm.isDrive() && (turnDegrees(arm) < 0) == left)
                .filter(arm -> bend(arm) > Math.max(STRAIGHT_DEGREES, beyondDegrees))
                .toList();
    }

    /** Null where a driver goes the right way unprompted. A corner's ordinal is left to the caller. */
    @Nullable
    Cue findCue() {
        if (bend(out) >= U_TURN_DEGREES && (out.hasNameOf(back) || out.name().isEmpty())) {
            return new Cue.Plain(Maneuver.uTurn, out.name());
        }
        if (others.isEmpty()) {
            boolean isStreetCorner = bend(out) >= SLIGHT_DEGREES && !out.name().isEmpty() && !out.hasNameOf(back);
            return isStreetCorner ? findCueAtCorner() : null;
        }
        Optional<JunctionArm> rival = options.stream()
                .filter(arm -> !arm.isDrive() || out.isDrive())
                .min(Comparator.comparingDouble(
                        arm -> Lines.degreesBetween(arm.bearingDegrees(), out.bearingDegrees())));
        boolean isFork = rival.isPresent()
                && bend(out) < SLIGHT_DEGREES
                && bend(rival.get()) < SLIGHT_DEGREES
                && Lines.degreesBetween(rival.get().bearingDegrees(), out.bearingDegrees()) < SLIGHT_DEGREES;
        if (isFork) {
            return findCueAtFork(rival.get());
        }
        if (rival.isEmpty() && bend(out) < SLIGHT_DEGREES && isJoining()) {
            return new Cue.Plain(Maneuver.merge, out.name());
        }
        return bend(out) < STRAIGHT_DEGREES ? findCueAhead() : findCueAtCorner();
    }

    private boolean isJoining() {
        return !out.isSlipRoad()
                && !out.hasNameOf(back)
                && (back.isSlipRoad() || (out.isAtLeast(RoadClass.trunk) && !back.isAtLeast(RoadClass.trunk)));
    }

    private @Nullable Cue findCueAtFork(JunctionArm rival) {
        boolean left = turnDegrees(out) < turnDegrees(rival);
        if (out.isSlipRoad() && !back.isSlipRoad() && !rival.isSlipRoad()) {
            return new Cue.Branch(
                    left ? Maneuver.exitLeft : Maneuver.exitRight, out.name(), out.towards(), out.hasNameOf(back));
        }
        boolean isMainWay = !out.isSlipRoad()
                && (rival.isSlipRoad()
                        || (out.hasNameOf(back) && !rival.hasNameOf(back) && out.isAtLeast(rival.roadClass()))
                        || (!rival.isAtLeast(out.roadClass())
                                && out.isAtLeast(back.roadClass())
                                && bend(out) < bend(rival)));
        return isMainWay
                ? findCueAhead()
                : new Cue.Branch(
                        left ? Maneuver.keepLeft : Maneuver.keepRight, out.name(), out.towards(), out.hasNameOf(back));
    }

    /** Going straight on needs a word where the street turns off without us, or a main road begins. */
    private @Nullable Cue findCueAhead() {
        boolean leavesStreet = options.stream().anyMatch(arm -> arm.hasNameOf(back) && bend(arm) < SHARP_DEGREES);
        boolean entersMainRoad = back.name().isEmpty()
                ? out.isAtLeast(RoadClass.tertiary)
                : out.isAtLeast(RoadClass.secondary) && !back.isAtLeast(out.roadClass());
        return !out.name().isEmpty() && !out.hasNameOf(back) && (leavesStreet || entersMainRoad)
                ? new Cue.Plain(Maneuver.straight, out.name())
                : null;
    }

    private @Nullable Cue findCueAtCorner() {
        boolean isSameRoad = out.name().equals(back.name()) && out.roadClass() == back.roadClass();
        boolean hasChoice = options.stream()
                .filter(arm -> !arm.isDrive() || out.isDrive())
                .anyMatch(arm -> bend(arm) < bend(out) + STRAIGHT_DEGREES);
        if (isSameRoad
                && !hasChoice
                && (bend(out) < SLIGHT_DEGREES || others.stream().allMatch(JunctionArm::isDrive))) {
            return null;
        }
        boolean left = turnDegrees(out) < 0;
        Maneuver maneuver = bend(out) < SLIGHT_DEGREES
                ? (left ? Maneuver.slightLeft : Maneuver.slightRight)
                : bend(out) < SHARP_DEGREES
                        ? (left ? Maneuver.left : Maneuver.right)
                        : (left ? Maneuver.sharpLeft : Maneuver.sharpRight);
        boolean isAtEnd = bend(out) >= SLIGHT_DEGREES
                && others.stream().noneMatch(arm -> bend(arm) < SLIGHT_DEGREES || arm.hasNameOf(back));
        return new Cue.Corner(maneuver, out.name(), 0, isAtEnd && !out.hasNameOf(back), out.hasNameOf(back));
    }
}
