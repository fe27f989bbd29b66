package org.hizir.maps.routing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to a point of road, as a backward search finds them. */
final class Approach {
    /**
     * The best way so far from one vehicle.
     *
     * @param goalAhead the point itself, if it lies ahead on the very arc of {@code start}
     */
    record Way(Start start, @Nullable Spot goalAhead, long cost, int millis) {}

    private final Search search;
    private final Costs costs;
    private final Conditions conditions;
    private final List<Spot> goals;
    private final long baseCost;

    /**
     * The search must be new or exhausted. An exhausted one keeps its labels and passes over their arcs, which is right
     * for the vehicles that it did not find: they can reach none of those arcs.
     */
    Approach(Search search, Costs costs, List<Spot> goals) {
        this.search = search;
        this.costs = costs;
        this.goals = goals;
        conditions = costs.conditions;
        baseCost = search.nextFreeCost();
        for (int i = 0; i < goals.size(); i++) {
            Spot goal = goals.get(i);
            if (conditions.isOpen(goal.arc(), 0, goal.share())) {
                int millis = conditions.millis(goal.arc(), 0, goal.share());
                search.seed(i, goal.arc(), baseCost + costs.ofRoad(goal.arc(), goal.share(), millis), millis);
            }
        }
    }

    @Nullable
    Way findWay(List<Start> starts) {
        Way best = null;
        for (Start start : starts) {
            if (search.hasReached(start.arc())) {
                best = choose(best, start, null, search.getCost(start.arc()), search.getMillis(start.arc()));
            }
            for (Spot goal : goals) {
                if (goal.arc() == start.arc() && goal.share() >= start.share()) {
                    best = choose(best, start, goal, baseCost, 0);
                }
            }
        }
        return best;
    }

    private @Nullable Way choose(@Nullable Way best, Start start, @Nullable Spot goal, long costLeft, int millisLeft) {
        double toShare = goal == null ? 1 : goal.share();
        if (!conditions.isOpen(start.arc(), start.share(), toShare)) {
            return best;
        }
        int driving = conditions.millis(start.arc(), start.share(), toShare);
        long cost = start.cost() + costs.ofRoad(start.arc(), toShare - start.share(), driving) + costLeft;
        return best != null && best.cost <= cost
                ? best
                : new Way(start, goal, cost, start.millis() + driving + millisLeft);
    }

    /** The length of a way's legs, without listing them. */
    double meters(Way way) {
        Start start = way.start;
        float[] lengths = conditions.arcs.meters;
        double meters = lengths[start.arc()] * ((way.goalAhead == null ? 1 : way.goalAhead.share()) - start.share());
        for (Leg leg : start.creep()) {
            meters += conditions.meters(leg);
        }
        if (way.goalAhead != null) {
            return meters;
        }
        int arc = search.getParent(start.arc());
        for (; arc >= 0; arc = search.getParent(arc)) {
            meters += lengths[arc];
        }
        return meters + lengths[goals.get(~arc).arc()] * goals.get(~arc).share();
    }

    List<Leg> listLegs(Way way) {
        Start start = way.start;
        List<Leg> legs = new ArrayList<>(start.creep());
        legs.add(new Leg(start.arc(), start.share(), way.goalAhead == null ? 1 : way.goalAhead.share(), start.turn()));
        if (way.goalAhead == null) {
            Turns turns = conditions.arcs.outOf;
            int arc = start.arc();
            for (int next = search.getParent(arc); next >= 0; arc = next, next = search.getParent(arc)) {
                legs.add(new Leg(next, 0, 1, turns.getKind(arc, next)));
            }
            Spot goal = goals.get(~search.getParent(arc));
            legs.add(new Leg(goal.arc(), 0, goal.share(), turns.getKind(arc, goal.arc())));
        }
        return legs;
    }
}
