package org.hizir.maps.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hizir.maps.routing.Anchor.Spot;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search, from a place backwards along the roads that lead to it. It labels arcs and not nodes, so that it
 * can price and ban turns. One thread uses it at a time, and may start it again and again: it allocates nothing anew.
 */
final class BackwardSearch {
    private static final int UNREACHED = Integer.MAX_VALUE;

    /** A stretch of one arc, between two shares (0 to 1) of its length. */
    record Leg(int arc, double fromShare, double toShare, int turnMillis) {}

    private final Arcs arcs;
    private final BucketQueue queue = new BucketQueue();

    /** For each arc, the time from its end to the place. */
    private final int[] millisLeft;

    /** For each reached arc, the arc to take next, or the complement of the index of the goal that comes next. */
    private final int[] next;

    private List<Spot> goals = List.of();

    BackwardSearch(Arcs arcs) {
        this.arcs = arcs;
        millisLeft = new int[arcs.count()];
        next = new int[arcs.count()];
        Arrays.fill(millisLeft, UNREACHED);
    }

    void start(Anchor place) {
        queue.clear(millisLeft, UNREACHED);
        goals = place.spots().stream().filter(spot -> arcs.isOpen(spot.arc())).toList();
        for (int i = 0; i < goals.size(); i++) {
            Spot goal = goals.get(i);
            reachTurnsInto(goal.arc(), arcs.millis(goal.arc(), goal.share()), ~i);
        }
    }

    /** Searches on until every drive that takes at most {@code horizonMillis} is known and cannot be bettered. */
    void advanceTo(int horizonMillis) {
        for (int arc = queue.poll(horizonMillis); arc != BucketQueue.EMPTY; arc = queue.poll(horizonMillis)) {
            if (queue.isCurrent(millisLeft[arc])) {
                reachTurnsInto(arc, millisLeft[arc] + arcs.millis[arc], arc);
            }
        }
    }

    private void reachTurnsInto(int arc, int millisFromItsStart, int step) {
        for (int turn = arcs.firstTurn[arc], end = arcs.firstTurn[arc + 1]; turn < end; turn++) {
            int before = arcs.turnFrom[turn];
            int millis = millisFromItsStart + arcs.turnMillis[turn];
            if (millis < millisLeft[before]) {
                millisLeft[before] = millis;
                next[before] = step;
                queue.add(before, millis);
            }
        }
    }

    /** Whether every road that leads to the place has been searched. */
    boolean isExhausted() {
        return queue.isExhausted();
    }

    /** The quickest drive found so far from a vehicle on the roads. */
    @Nullable
    Drive findDrive(Anchor vehicle, @Nullable Double headingDegrees) {
        Drive best = null;
        for (Spot start : vehicle.spots()) {
            Spot goal = findGoalAhead(start);
            if (goal == null && millisLeft[start.arc()] == UNREACHED) {
                continue;
            }
            int setOff = DrivingTime.setOffMillis(vehicle.offRoadMeters(), headingDegrees, start.bearingDegrees());
            int driving = goal == null
                    ? arcs.millis(start.arc(), 1 - start.share()) + millisLeft[start.arc()]
                    : arcs.millis(start.arc(), goal.share() - start.share());
            if (best == null || setOff + driving < best.millis()) {
                best = new Drive(start, setOff, goal, setOff + driving);
            }
        }
        return best;
    }

    private @Nullable Spot findGoalAhead(Spot start) {
        for (Spot goal : goals) {
            if (goal.arc() == start.arc() && goal.share() >= start.share()) {
                return goal;
            }
        }
        return null;
    }

    /** The stretches of a drive that this search found, in driving order. Each turn comes before its stretch. */
    List<Leg> listLegs(Drive drive) {
        Spot start = drive.start();
        if (drive.goalAhead() != null) {
            return List.of(new Leg(start.arc(), start.share(), drive.goalAhead().share(), 0));
        }
        List<Leg> legs = new ArrayList<>();
        legs.add(new Leg(start.arc(), start.share(), 1, 0));
        int arc = start.arc();
        for (; next[arc] >= 0; arc = next[arc]) {
            int onward = millisLeft[next[arc]] + arcs.millis[next[arc]];
            legs.add(new Leg(next[arc], 0, 1, millisLeft[arc] - onward));
        }
        Spot goal = goals.get(~next[arc]);
        legs.add(new Leg(goal.arc(), 0, goal.share(), millisLeft[arc] - arcs.millis(goal.arc(), goal.share())));
        return legs;
    }

    /** The length of a drive's legs, without listing them. */
    double meters(Drive drive) {
        Spot start = drive.start();
        int arc = start.arc();
        if (drive.goalAhead() != null) {
            return arcs.meters[arc] * (drive.goalAhead().share() - start.share());
        }
        double meters = arcs.meters[arc] * (1 - start.share());
        for (arc = next[arc]; arc >= 0; arc = next[arc]) {
            meters += arcs.meters[arc];
        }
        Spot goal = goals.get(~arc);
        return meters + arcs.meters[goal.arc()] * goal.share();
    }
}
