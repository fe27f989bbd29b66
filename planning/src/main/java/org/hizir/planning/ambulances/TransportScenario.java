package org.hizir.planning.ambulances;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.simulation.SimulatedWorld;
import org.hizir.planning.triage.Triage;

/**
 * One scenario as the ambulance model sees it. Places are the hospitals and then the stations.
 *
 * @param arrivals by period, area and score less one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TransportScenario(String id, double probability, SimulatedWorld world, int[][][] arrivals) {

    static List<TransportScenario> list(PlanningJob job) {
        SplittableRandom random = new SplittableRandom(job.parameters.seed());
        return job.listDamagedRegions().stream()
                .map(damaged -> {
                    int[][][] arrivals = new int[job.parameters.getCount(Parameter.periods)]
                            [job.region.areas().size()][Triage.HIGHEST_RPM];
                    if (job.region.arrivals().isEmpty()) {
                        draw(job, damaged, random, arrivals);
                    } else {
                        copy(job.region, damaged.id(), arrivals);
                    }
                    return new TransportScenario(
                            damaged.id(),
                            damaged.probability(),
                            new SimulatedWorld(job.region, damaged, job.parameters),
                            arrivals);
                })
                .toList();
    }

    private static void draw(PlanningJob job, DamagedRegion damaged, SplittableRandom random, int[][][] arrivals) {
        double share = job.parameters.getNumber(Parameter.arrivingPercent) / 100;
        for (int area = 0; area < job.region.areas().size(); area++) {
            for (Triage triage : Triage.LIVING) {
                for (int left = damaged.countCasualties(job.region.areas().get(area), triage); left > 0; left--) {
                    if (random.nextDouble() < share) {
                        arrivals[random.nextInt(arrivals.length)][area][
                                triage.lowestRpm() - 1 + random.nextInt(Triage.SCORES_PER_CLASS)]++;
                    }
                }
            }
        }
    }

    private static void copy(Region region, String scenario, int[][][] arrivals) {
        List<String> areas = region.areas().stream().map(Place::id).toList();
        List<Region.Arrival> own = region.arrivals().stream()
                .filter(row -> row.scenario().equals(scenario))
                .toList();
        if (own.isEmpty()) {
            throw new BadInputException("arrivals has no row for the scenario " + scenario
                    + ". Add its rows, choose the scenarios that it goes with, or remove it to have arrivals drawn");
        }
        for (Region.Arrival row : own) {
            if (row.period() > arrivals.length) {
                throw new BadInputException("arrivals has a period " + row.period() + ", and there are only "
                        + arrivals.length + ". Raise --periods");
            }
            arrivals[row.period() - 1][areas.indexOf(row.area())][row.rpm() - 1] = row.count();
        }
    }

    long countArrivals() {
        return Stream.of(arrivals)
                .flatMap(Stream::of)
                .flatMapToInt(IntStream::of)
                .asLongStream()
                .sum();
    }

    static int weigh(int rpm) {
        return Triage.HIGHEST_RPM + 1 - rpm;
    }
}
