package org.hizir.planning.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/** Pairs free ambulances with waiting casualties and beds, one move at a time. Times are minutes from any fixed moment. */
public final class Allocator {
    /** Under {@code saveMost}, the minutes of driving that weigh as much as a minute of life to spare. Tuned on seed 1. */
    private static final double WEIGHT_OF_TIME_LEFT = 0.05;

    /** More than any time in minutes, so that it orders before them. */
    private static final double FIRST_KEY = 1e9;

    public record Move(int casualty, int unit, int hospital, double minutesToScene, double minutesInAll) {}

    private record FreeUnit(int unit, int place) {}

    private final Terrain terrain;
    private final Rules rules;
    private final Beds beds;
    private final Queues queues;
    private final double[] assessedAt;
    private final List<FreeUnit> free = new ArrayList<>();

    /** Casualties are numbered from 0, up to the count that is given here. */
    public Allocator(Terrain terrain, Rules rules, Beds beds, int casualties) {
        this.terrain = terrain;
        this.rules = rules;
        this.beds = beds;
        queues = new Queues(terrain.toHospital().length, casualties);
        assessedAt = new double[casualties];
    }

    /** Adds a waiting casualty. They must be added in the order of their times. */
    public void addCasualty(int casualty, int point, int rpm, double time) {
        if (rules.carryT3() || Triage.ofRpm(rpm) != Triage.T3) {
            assessedAt[casualty] = time;
            queues.add(casualty, point, rpm);
        }
    }

    public void addUnit(int unit, int place) {
        free.add(new FreeUnit(unit, place));
    }

    public boolean canMove() {
        return !free.isEmpty() && (rules.hospitalRule() == Rules.HospitalRule.nearest || !beds.areAllTaken());
    }

    /** For the simulation alone: forgets those with a first score up to this one whose time has run out. */
    public void dropTheDead(double now, int highestRpm) {
        for (int queue = queues.findQueueAfter(Queues.END); queue != Queues.END; queue = queues.findQueueAfter(queue)) {
            int first = queues.getFirst(queue);
            while (first != Queues.END && Queues.rpmOf(queue) <= highestRpm && getDeadline(queue, first) <= now) {
                queues.remove(queue, first);
                first = queues.getFirst(queue);
            }
        }
    }

    /** The best move by the rules. It uses up its unit and its casualty, and its bed if beds are known. */
    public Optional<Move> decide(double now) {
        return decide(now, rules.order());
    }

    /** The best move by another order, for the units that the rules' own order has left idle. */
    public Optional<Move> decide(double now, Rules.Order order) {
        Move best = null;
        int bestQueue = Queues.END;
        double bestRank = Double.POSITIVE_INFINITY;
        for (int queue = queues.findQueueAfter(Queues.END);
                queue != Queues.END && canMove();
                queue = queues.findQueueAfter(queue)) {
            if (order != Rules.Order.saveMost && rankByWaiting(queue, now, order) >= bestRank) {
                continue;
            }
            Move move = findMove(queue, now, order);
            if (move != null) {
                double rank = order == Rules.Order.saveMost
                        ? rankByLivesSaved(queue, move, now)
                        : rankByWaiting(queue, now, order);
                if (rank < bestRank) {
                    best = move;
                    bestQueue = queue;
                    bestRank = rank;
                }
            }
        }
        if (best != null) {
            commit(bestQueue, best);
        }
        return Optional.ofNullable(best);
    }

    private double rankByWaiting(int queue, double now, Rules.Order order) {
        double since = assessedAt[queues.getFirst(queue)];
        return order == Rules.Order.firstCome
                ? since
                : FIRST_KEY * Triage.estimateRpm(Queues.rpmOf(queue), now - since, terrain.minutesPerPoint()) + since;
    }

    /** A short trip leaves the ambulance free for another life, and whoever has time to spare can be fetched later. */
    private double rankByLivesSaved(int queue, Move move, double now) {
        double minutesToSpare = getDeadline(queue, move.casualty()) - now - move.minutesInAll();
        double last = Triage.ofRpm(Queues.rpmOf(queue)) == Triage.T3 ? FIRST_KEY : 0;
        return last + move.minutesInAll() + WEIGHT_OF_TIME_LEFT * minutesToSpare;
    }

    private @Nullable Move findMove(int queue, double now, Rules.Order order) {
        int point = Queues.pointOf(queue);
        int hospital = beds.choose(rules.hospitalRule(), point, Triage.ofRpm(Queues.rpmOf(queue)) != Triage.T1);
        FreeUnit nearest = free.get(0);
        for (FreeUnit unit : free) {
            if (terrain.toPoint()[unit.place()][point] < terrain.toPoint()[nearest.place()][point]) {
                nearest = unit;
            }
        }
        double toScene = terrain.toPoint()[nearest.place()][point];
        if (hospital == Beds.NONE || Double.isInfinite(toScene)) {
            return null;
        }
        double inAll = toScene + terrain.handlingMinutes() + terrain.toHospital()[point][hospital];
        int casualty = queues.getFirst(queue);
        while (order == Rules.Order.saveMost && casualty != Queues.END && getDeadline(queue, casualty) <= now + inAll) {
            casualty = queues.getBehind(casualty);
        }
        return casualty == Queues.END ? null : new Move(casualty, nearest.unit(), hospital, toScene, inAll);
    }

    private void commit(int queue, Move move) {
        queues.remove(queue, move.casualty());
        free.removeIf(unit -> unit.unit() == move.unit());
        if (rules.hospitalRule() != Rules.HospitalRule.nearest) {
            beds.take(move.hospital());
        }
    }

    private double getDeadline(int queue, int casualty) {
        return assessedAt[casualty] + Queues.rpmOf(queue) * terrain.minutesPerPoint();
    }
}
