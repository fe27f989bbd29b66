package org.hizir.planning.ambulances;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.NoAnswerException;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.Place;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.solver.Program;
import org.hizir.planning.solver.Sum;

/** The first stage of a program: each area's station, and each station's ambulances. */
final class StationingModel {
    /** By area and station, the variable that says whether the area is given to the station. */
    final int[][] given;
    /** The variable for each station's number of ambulances. */
    final int[] placed;

    final Sum ambulances = new Sum();
    final Sum minutes = new Sum();
    private final double[][] distances;
    private final double reachMinutes;
    private final int fleet;

    StationingModel(PlanningJob job, Program program) {
        List<Place.Area> areas = job.region.areas();
        List<Place.Station> stations = job.region.stations();
        DamagedRegion undamaged = job.getUndamaged();
        fleet = job.parameters.getCount(Parameter.fleet);
        reachMinutes = job.parameters.getNumber(Parameter.coverMinutes) + 1e-9;
        distances = areas.stream()
                .map(area -> stations.stream()
                        .mapToDouble(station ->
                                job.parameters.getNumber(Parameter.minutesPerKm) * undamaged.getKm(station, area))
                        .toArray())
                .toArray(double[][]::new);
        given = Stream.of(distances)
                .map(row -> DoubleStream.of(row)
                        .mapToInt(far -> program.addWhole(0, far <= reachMinutes ? 1 : 0))
                        .toArray())
                .toArray(int[][]::new);
        placed = stations.stream()
                .mapToInt(station -> program.addWhole(0, fleet))
                .toArray();
        for (int area = 0; area < given.length; area++) {
            Sum homes = new Sum();
            for (int station = 0; station < placed.length; station++) {
                homes.add(1, given[area][station]);
                minutes.add(distances[area][station], given[area][station]);
            }
            program.require(1, homes, 1);
        }
        for (int station = 0; station < placed.length; station++) {
            Sum people = new Sum().add(-job.parameters.getCount(Parameter.peoplePerAmbulance), placed[station]);
            for (int area = 0; area < given.length; area++) {
                people.add(areas.get(area).population(), given[area][station]);
            }
            program.limit(people, 0);
            ambulances.add(1, placed[station]);
        }
        program.limit(ambulances, fleet);
    }

    /**
     * For each size of fleet that shortens them, the stationing with the fewest minutes, the largest fleet first.
     *
     * @param exact whether each was proven, and none is missing
     */
    record Options(List<Stationing> stationings, boolean exact) {}

    static Options listOptions(PlanningJob job) {
        Program program = new Program();
        StationingModel stationingModel = new StationingModel(job, program);
        stationingModel.requireStationsInReach(job);
        program.minimise(stationingModel.minutes);
        List<Stationing> found = new ArrayList<>();
        boolean exact = true;
        while (true) {
            Program.Solved solved = program.solve(0, Math.max(1, job.getSecondsLeft() / 10));
            exact &= solved.isImpossible() || solved.objective() - solved.bound() < 1e-6;
            if (solved.values() == null) {
                if (found.isEmpty()) {
                    throw new NoAnswerException(
                            solved.isImpossible()
                                    ? stationingModel.fleet + " ambulances cannot serve "
                                            + job.region.areas().stream()
                                                    .mapToLong(Place.Area::population)
                                                    .sum() + " people at "
                                            + job.parameters.getCount(Parameter.peoplePerAmbulance)
                                            + " each, with every area whole at a station in reach. Raise --fleet, --people-per-ambulance or --cover-minutes"
                                    : "No stationing was found in time. Raise --time-limit");
                }
                return new Options(found, exact);
            }
            Stationing next = stationingModel.read(solved.values());
            found.removeIf(larger -> larger.minutes() >= next.minutes() - 1e-9);
            found.add(next);
            program.limit(stationingModel.ambulances, next.countAmbulances() - 1);
        }
    }

    private void requireStationsInReach(PlanningJob job) {
        List<String> beyond = IntStream.range(0, distances.length)
                .filter(area -> DoubleStream.of(distances[area]).allMatch(far -> far > reachMinutes))
                .mapToObj(area -> job.region.areas().get(area).id() + " ("
                        + Result.round(DoubleStream.of(distances[area]).min().orElseThrow(), 1) + " minutes)")
                .toList();
        if (!beyond.isEmpty()) {
            throw new NoAnswerException("No station is within --cover-minutes of "
                    + beyond.stream().limit(20).collect(joining(", ")) + ". Raise it, or add a station");
        }
    }

    Stationing read(double[] values) {
        List<Integer> homes = Stream.of(given)
                .map(row -> IntStream.range(0, row.length)
                        .filter(station -> values[row[station]] > 0.5)
                        .findFirst()
                        .orElseThrow())
                .toList();
        return new Stationing(
                homes,
                IntStream.of(placed)
                        .mapToObj(variable -> (int) Math.round(values[variable]))
                        .toList(),
                IntStream.range(0, homes.size())
                        .mapToDouble(area -> distances[area][homes.get(area)])
                        .sum());
    }

    /** The values of the variables under a stationing. */
    Map<Integer, Double> fix(Stationing stationing) {
        Map<Integer, Double> values = new HashMap<>();
        for (int station = 0; station < placed.length; station++) {
            values.put(placed[station], (double) stationing.placed().get(station));
            for (int area = 0; area < given.length; area++) {
                values.put(given[area][station], stationing.homes().get(area) == station ? 1.0 : 0.0);
            }
        }
        return values;
    }
}
