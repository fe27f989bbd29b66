package org.hizir.planning.ambulances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.simulation.Casualty;
import org.hizir.planning.simulation.SimulatedDay;
import org.hizir.planning.simulation.Tally;
import org.hizir.planning.transport.Rules;
import org.hizir.planning.triage.Triage;

/** Runs plans through the simulation, where each ambulance has only its own time and casualties come one by one. */
final class PlanSimulator {
    private static final int REPLICATIONS = 10;

    private final double periodMinutes;
    private final int firstStation;
    /** The casualties, by scenario and replication. Every plan meets the same ones. */
    private final List<List<List<Casualty>>> days;

    PlanSimulator(PlanningJob job, List<TransportScenario> scenarios) {
        periodMinutes = job.parameters.getNumber(Parameter.periodMinutes);
        firstStation = job.region.hospitals().size();
        SplittableRandom random = new SplittableRandom(job.parameters.seed());
        days = scenarios.stream()
                .map(scenario -> Stream.generate(() -> scatter(scenario.arrivals(), random))
                        .limit(REPLICATIONS)
                        .toList())
                .toList();
    }

    Front.Simulated run(Schedule schedule) {
        double delivered = 0;
        double dead = 0;
        double waiting = 0;
        for (int n = 0; n < days.size(); n++) {
            TransportScenario scenario = schedule.scenarios.get(n);
            List<SimulatedDay.Ambulance> fleet = listFleet(schedule.stationing, schedule.shifts.get(n));
            double weight = scenario.probability() / REPLICATIONS;
            for (List<Casualty> casualties : days.get(n)) {
                Tally tally = SimulatedDay.run(
                        scenario.world(),
                        Rules.live(Rules.Order.mostUrgent, true),
                        fleet,
                        casualties,
                        periodMinutes * scenario.arrivals().length,
                        false);
                delivered += weight * tally.delivered();
                dead += weight * tally.dead();
                waiting += weight * (tally.waiting() + tally.inTransit());
            }
        }
        return new Front.Simulated(delivered, dead, waiting);
    }

    private List<SimulatedDay.Ambulance> listFleet(Stationing stationing, List<Shift> shifts) {
        List<SimulatedDay.Ambulance> fleet = new ArrayList<>();
        for (int station = 0; station < stationing.placed().size(); station++) {
            fleet.addAll(Collections.nCopies(
                    stationing.placed().get(station), new SimulatedDay.Ambulance(firstStation + station, 0)));
        }
        for (int period = 0; period < shifts.size(); period++) {
            int[] extras = shifts.get(period).extras();
            for (int place = 0; place < extras.length; place++) {
                fleet.addAll(
                        Collections.nCopies(extras[place], new SimulatedDay.Ambulance(place, period * periodMinutes)));
            }
        }
        return fleet;
    }

    private List<Casualty> scatter(int[][][] arrivals, SplittableRandom random) {
        List<Casualty> casualties = new ArrayList<>();
        for (int period = 0; period < arrivals.length; period++) {
            for (int area = 0; area < arrivals[period].length; area++) {
                for (int score = 0; score < Triage.HIGHEST_RPM; score++) {
                    for (int left = arrivals[period][area][score]; left > 0; left--) {
                        casualties.add(new Casualty((period + random.nextDouble()) * periodMinutes, area, score + 1));
                    }
                }
            }
        }
        casualties.sort(Comparator.comparingDouble(Casualty::minute));
        return casualties;
    }
}
