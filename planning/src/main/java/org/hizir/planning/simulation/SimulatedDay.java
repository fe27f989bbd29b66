package org.hizir.planning.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.hizir.planning.transport.Allocator;
import org.hizir.planning.transport.Beds;
import org.hizir.planning.transport.Rules;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/** One run of the simulation. The choices are the {@link Allocator}'s; this only lets time pass. */
public final class SimulatedDay {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int NOBODY = -1;

    /** An ambulance that stands ready at this place from this minute. */
    public record Ambulance(int place, double minute) {}

    /** An ambulance reaches a place, with a casualty or nobody. {@code tried} are the hospitals that turned it away. */
    private record Stop(
            double minute,
            int unit,
            int place,
            int casualty,
            @Nullable BitSet tried) {}

    private final SimulatedWorld world;
    private final Rules rules;
    private final List<Casualty> casualties;
    private final boolean runOut;
    private final Beds beds;
    private final Allocator allocator;
    private final PriorityQueue<Stop> stops = new PriorityQueue<>(Comparator.comparingDouble(Stop::minute));
    private final double[] sentForAt;
    private final double[] deliveredAt;

    private SimulatedDay(SimulatedWorld world, Rules rules, List<Casualty> casualties, boolean runOut) {
        this.world = world;
        this.rules = rules;
        this.casualties = casualties;
        this.runOut = runOut;
        beds = new Beds(world.terrain, world.freeBeds);
        allocator = new Allocator(world.terrain, rules, beds, casualties.size());
        sentForAt = new double[casualties.size()];
        Arrays.fill(sentForAt, NEVER);
        deliveredAt = sentForAt.clone();
    }

    /** With {@code runOut} it goes on past {@code minutes} until every T1 and T2 is delivered or dead, and no T3 dies. */
    public static Tally run(
            SimulatedWorld world,
            Rules rules,
            List<Ambulance> fleet,
            List<Casualty> casualties,
            double minutes,
            boolean runOut) {
        SimulatedDay day = new SimulatedDay(world, rules, casualties, runOut);
        for (int unit = 0; unit < fleet.size(); unit++) {
            day.stops.add(
                    new Stop(fleet.get(unit).minute(), unit, fleet.get(unit).place(), NOBODY, null));
        }
        day.passTimeUntil(runOut ? day.findLastOutcome(minutes) : minutes);
        return day.tally(runOut ? day.findLastOutcome(minutes) : minutes);
    }

    private void passTimeUntil(double end) {
        for (int next = 0; ; ) {
            double arrival = next < casualties.size() ? casualties.get(next).minute() : NEVER;
            double now = stops.isEmpty()
                    ? arrival
                    : Math.min(arrival, stops.element().minute());
            if (now > end) {
                return;
            }
            if (arrival <= now) {
                allocator.addCasualty(
                        next, casualties.get(next).area(), casualties.get(next).rpm(), now);
                next++;
            } else {
                reach(stops.remove());
            }
            if (allocator.canMove()) {
                dispatch(now);
            }
        }
    }

    private void dispatch(double now) {
        allocator.dropTheDead(now, runOut ? Triage.T3.lowestRpm() - 1 : Triage.HIGHEST_RPM);
        for (var next = allocator.decide(now); next.isPresent(); next = allocator.decide(now)) {
            Allocator.Move move = next.get();
            sentForAt[move.casualty()] = now;
            stops.add(new Stop(now + move.minutesInAll(), move.unit(), move.hospital(), move.casualty(), null));
        }
    }

    private void reach(Stop stop) {
        boolean bedWasHeld = rules.hospitalRule() != Rules.HospitalRule.nearest;
        if (stop.casualty() != NOBODY) {
            if (getDeadline(stop.casualty()) <= stop.minute()) {
                if (bedWasHeld) {
                    beds.release(stop.place());
                }
            } else if (bedWasHeld || beds.take(stop.place())) {
                deliveredAt[stop.casualty()] = stop.minute();
            } else {
                stops.add(driveOn(stop));
                return;
            }
        }
        allocator.addUnit(stop.unit(), stop.place());
    }

    /** Drives on to the nearest hospital not yet tried. When all are full, the crew stays with its patient. */
    private Stop driveOn(Stop stop) {
        BitSet tried = requireNonNullElse(stop.tried(), new BitSet());
        tried.set(stop.place());
        double[] minutes = world.betweenHospitals[stop.place()];
        return IntStream.range(0, minutes.length)
                .filter(hospital -> !tried.get(hospital))
                .mapToObj(hospital ->
                        new Stop(stop.minute() + minutes[hospital], stop.unit(), hospital, stop.casualty(), tried))
                .min(Comparator.comparingDouble(Stop::minute))
                .orElseGet(() -> new Stop(getDeadline(stop.casualty()), stop.unit(), stop.place(), NOBODY, null));
    }

    private double getDeadline(int casualty) {
        Casualty who = casualties.get(casualty);
        return runOut && Triage.ofRpm(who.rpm()) == Triage.T3
                ? NEVER
                : who.minute() + who.rpm() * world.terrain.minutesPerPoint();
    }

    /** When the last T1 or T2 is delivered or dead, by what is known so far. */
    private double findLastOutcome(double notBefore) {
        double last = notBefore;
        for (int casualty = 0; casualty < casualties.size(); casualty++) {
            if (getDeadline(casualty) < NEVER) {
                last = Math.max(last, Math.min(deliveredAt[casualty], getDeadline(casualty)));
            }
        }
        return last;
    }

    private Tally tally(double end) {
        Map<Triage, DoubleSummaryStatistics> minutes = new EnumMap<>(Triage.class);
        Triage.LIVING.forEach(triage -> minutes.put(triage, new DoubleSummaryStatistics()));
        int delivered = 0;
        int dead = 0;
        int inTransit = 0;
        int waiting = 0;
        for (int casualty = 0; casualty < casualties.size(); casualty++) {
            if (deliveredAt[casualty] <= end) {
                delivered++;
                Casualty who = casualties.get(casualty);
                requireNonNull(minutes.get(Triage.ofRpm(who.rpm()))).accept(deliveredAt[casualty] - who.minute());
            } else if (getDeadline(casualty) <= end) {
                dead++;
            } else if (sentForAt[casualty] <= end) {
                inTransit++;
            } else {
                waiting++;
            }
        }
        return new Tally(casualties.size(), delivered, dead, waiting, inTransit, minutes);
    }
}
