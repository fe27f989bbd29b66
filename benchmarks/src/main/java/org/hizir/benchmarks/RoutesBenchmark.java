package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.maps.routing.Criterion;
import org.hizir.maps.routing.GraphHopperBaseline;
import org.hizir.maps.routing.Mark;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.RandomPlaces;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.routing.SpeedTable;
import org.hizir.maps.routing.Traffic;

/**
 * Times routes by each criterion beside GraphHopper's A*, then ranking, coverage and a change of marks. All but the
 * baseline's pair run in the morning rush with marks in force.
 */
public final class RoutesBenchmark {
    private static final int UNITS = 357;
    private static final int MARKS = 50;
    private static final int RUSH_HOUR = 8;
    private static final int TEN_MINUTES = 600;

    /** Each row runs about this many segments' worth of trials, so that a large map has fewer. */
    private static final int WORK = 15_000_000;

    private final Roads free;
    private final RandomPlaces places;
    private final int trials;
    private final List<Mark> marks = new ArrayList<>();
    private final Roads roads;

    private RoutesBenchmark(Path folder, int segments) {
        free = Roads.open(folder);
        places = new RandomPlaces(folder, 112);
        trials = Math.max(20, Math.min(500, WORK / segments));
        for (int i = 0; i < MARKS; i++) {
            marks.add(newMark(i % 2 == 0 ? Mark.Kind.closure : Mark.Kind.slowdown));
        }
        roads = free.under(new Traffic(SpeedTable.standard(), RUSH_HOUR, marks));
    }

    /** Takes the map file. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Usage: scripts/benchmark routes MAP");
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("roads");
        int segments = Roads.build(Path.of(args[0]), folder).segments();
        RoutesBenchmark benchmark = new RoutesBenchmark(folder, segments);
        System.out.printf(Locale.ROOT, "%d road segments, %d marks%n", segments, MARKS);
        System.out.printf(Locale.ROOT, "%-44s %6s %9s %9s %9s%n", "", "trials", "p50 ms", "p99 ms", "worst ms");
        benchmark.timeRoutes(GraphHopperBaseline.withAStar(folder));
        benchmark.timeEndToEnd();
        benchmark.timeFleets();
        benchmark.timeChanges();
    }

    private void timeRoutes(GraphHopperBaseline baseline) {
        List<Origin> from = listOrigins(trials);
        List<Point> to = listPlaces(trials);
        for (Criterion by : Criterion.values()) {
            time("Route by " + by, trials, i -> findRoute(roads, from.get(i), to.get(i), by));
        }
        time("Route by time, free roads", trials, i -> findRoute(free, from.get(i), to.get(i), Criterion.time));
        time("GraphHopper A*, free roads, no directions", trials, i -> baseline.rank(List.of(from.get(i)), to.get(i)));
    }

    /** That a vehicle is shut in is an answer too, and the slowest kind. */
    private static Object findRoute(Roads roads, Origin from, Point to, Criterion by) {
        try {
            return roads.route(from, to, by);
        } catch (NoAnswerException e) {
            return e;
        }
    }

    private void timeEndToEnd() {
        List<Point> diagonal = listPlaces(2_000).stream()
                .sorted(Comparator.comparingDouble(place -> place.lat() + place.lon()))
                .toList();
        Origin from = new Origin(diagonal.get(0), null);
        Point to = diagonal.get(diagonal.size() - 1);
        for (Criterion by : Criterion.values()) {
            long km = Math.round(roads.route(from, to, by).distanceMeters() / 1000);
            time("End to end by " + by + ", " + km + " km", 5, i -> roads.route(from, to, by));
        }
    }

    private void timeFleets() {
        List<Origin> fleet = listOrigins(UNITS);
        List<Point> cases = listPlaces(200);
        time("The five soonest of " + UNITS + " units", cases.size(), i -> roads.rank(fleet, cases.get(i), 5));
        int rounds = Math.max(2, trials / 20);
        for (int units : new int[] {0, 5, 30, UNITS}) {
            List<Origin> some = fleet.subList(0, units);
            int lines = roads.cover(some, TEN_MINUTES).uncovered().size();
            time("Coverage by " + units + " units, " + lines + " lines", rounds, i -> roads.cover(some, TEN_MINUTES));
        }
        List<Point> stations = listPlaces(30);
        time("The areas of " + stations.size() + " stations", rounds, i -> roads.divide(stations));
    }

    private void timeChanges() {
        List<Traffic> changes = Stream.generate(
                        () -> Stream.concat(marks.stream(), Stream.of(newMark(Mark.Kind.closure))))
                .limit(100)
                .map(all -> new Traffic(SpeedTable.standard(), RUSH_HOUR, all.toList()))
                .toList();
        time("One more closure takes effect", changes.size(), i -> free.under(changes.get(i)));
    }

    private Mark newMark(Mark.Kind kind) {
        return new Mark(kind, free.trace(List.of(places.next())), true, null);
    }

    private List<Point> listPlaces(int count) {
        return Stream.generate(places::next).limit(count).toList();
    }

    private List<Origin> listOrigins(int count) {
        return listPlaces(count).stream().map(place -> new Origin(place, null)).toList();
    }

    /** Every trial runs twice, and the first round only warms up. */
    private static void time(String name, int trials, IntFunction<Object> trial) {
        double[] millis = new double[trials];
        for (int i = 0; i < 2 * trials; i++) {
            long start = System.nanoTime();
            Objects.requireNonNull(trial.apply(i % trials));
            millis[i % trials] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        double p99 = millis[(int) Math.ceil(trials * 0.99) - 1];
        System.out.printf(
                Locale.ROOT,
                "%-44s %6d %9.2f %9.2f %9.2f%n",
                name,
                trials,
                millis[trials / 2],
                p99,
                millis[trials - 1]);
    }
}
