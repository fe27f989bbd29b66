package org.hizir.planning.ambulances;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hizir.planning.run.Result;
import org.hizir.planning.triage.Triage;

/** A plan in whole numbers. Its objectives are counted here from its own details, and not taken from a solver. */
final class Schedule {
    final Stationing stationing;
    final List<TransportScenario> scenarios;
    /** By scenario and period. */
    final List<List<Shift>> shifts;
    /** How many are picked up: by scenario, then period, area and score less one. */
    final List<int[][][]> pickups = new ArrayList<>();

    final List<Double> objectives;
    final double carried;

    Schedule(FleetModel model, double[] values) {
        scenarios = model.scenarios;
        stationing = model.stationingModel.read(values);
        shifts = model.shifts.stream()
                .map(own -> own.stream().map(shift -> shift.read(values)).toList())
                .toList();
        double waiting = 0;
        for (int n = 0; n < scenarios.size(); n++) {
            waiting += scenarios.get(n).probability() * pickUp(scenarios.get(n).arrivals(), shifts.get(n));
        }
        double[] whole = DoubleStream.of(values).map(Math::rint).toArray();
        objectives = DoubleStream.of(
                        waiting,
                        model.objectives.get(1).evaluate(whole),
                        model.objectives.get(2).evaluate(whole))
                .mapToObj(value -> Result.round(value, 7))
                .toList();
        carried = model.carried.evaluate(whole);
    }

    /** Fills each area's seats with its most urgent, and returns the waiting of the rest. */
    private long pickUp(int[][][] arrivals, List<Shift> own) {
        int[][][] picked = new int[arrivals.length][arrivals[0].length][Triage.HIGHEST_RPM];
        long waiting = 0;
        for (int area = 0; area < arrivals[0].length; area++) {
            int[] left = new int[Triage.HIGHEST_RPM];
            for (int period = 0; period < arrivals.length; period++) {
                int seats = IntStream.of(own.get(period).loaded()[area]).sum();
                for (int score = 0; score < left.length; score++) {
                    left[score] += arrivals[period][area][score];
                    picked[period][area][score] = Math.min(seats, left[score]);
                    seats -= picked[period][area][score];
                    left[score] -= picked[period][area][score];
                    waiting += (long) TransportScenario.weigh(score + 1) * left[score];
                }
            }
        }
        pickups.add(picked);
        return waiting;
    }

    double weigh(double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(n -> weights[n] * objectives.get(n))
                .sum();
    }
}
