package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.routing.Arrival;
import org.hizir.maps.routing.GraphHopperBaseline;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.RandomPlaces;
import org.hizir.maps.routing.Roads;

/**
 * Ranks a city's fleet for one case after another, beside GraphHopper doing the same with one route for each unit.
 * The contenders take turns round by round, so that a busy machine slows them alike.
 */
public final class RankingBenchmark {
    private static final int UNITS = 357;
    private static final int SOONEST = 5;
    private static final int CASES = 50;
    private static final int WARM_UP_ROUNDS = 1;
    private static final int ROUNDS = 3;

    /** The two sides measure and round the pieces of a road that a vehicle splits in different ways. */
    private static final double SAME_SECONDS = 0.05;

    /** Each case finds the fleet in new places, so that nothing can be remembered. */
    private record Case(Point place, List<Origin> fleet) {}

    private RankingBenchmark() {}

    /** Takes the map file. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Usage: scripts/benchmark ranking MAP");
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("roads");
        Roads.Extent extent = Roads.build(Path.of(args[0]), folder);
        System.out.printf(Locale.ROOT, "%d road segments, %d units, %d cases%n", extent.segments(), UNITS, CASES);

        Roads roads = Roads.open(folder);
        GraphHopperBaseline withTurns = GraphHopperBaseline.withHierarchy(folder, true);
        GraphHopperBaseline withoutTurns = GraphHopperBaseline.withHierarchy(folder, false);
        List<Case> cases = listCases(new RandomPlaces(folder, 112));
        Contender five = new Contender("Hızır, five soonest", one -> roads.rank(one.fleet, one.place, SOONEST));
        Contender all = new Contender("Hızır, all units", one -> roads.rank(one.fleet, one.place, UNITS));
        Contender baseline = new Contender("GraphHopper CH", one -> withTurns.rank(one.fleet, one.place));
        Contender blind = new Contender("GraphHopper CH, no turns", one -> withoutTurns.rank(one.fleet, one.place));

        verify(cases, five, all, baseline);
        List<Contender> contenders = List.of(five, all, baseline, blind);
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Contender contender : contenders) {
                contender.run(cases, round);
            }
        }
        System.out.printf(Locale.ROOT, "%-26s %9s %9s %9s %9s%n", "", "mean ms", "worst ms", "vs CH", "vs no turns");
        for (Contender one : contenders) {
            double[] millis = one.millisByCase();
            System.out.printf(
                    Locale.ROOT,
                    "%-26s %9.3f %9.3f %8.1fx %10.1fx%n",
                    one.name,
                    one.meanMillis(),
                    Arrays.stream(millis).max().orElseThrow(),
                    baseline.meanMillis() / one.meanMillis(),
                    blind.meanMillis() / one.meanMillis());
        }
    }

    private static List<Case> listCases(RandomPlaces places) {
        return Stream.generate(() -> new Case(
                        places.next(),
                        Stream.generate(() -> new Origin(places.next(), null))
                                .limit(UNITS)
                                .toList()))
                .limit(CASES)
                .toList();
    }

    private static void verify(List<Case> cases, Contender five, Contender all, Contender baseline) {
        double worstSeconds = 0;
        int compared = 0;
        for (Case one : cases) {
            List<Arrival> ours = all.rank.apply(one);
            Map<Integer, Double> theirs =
                    baseline.rank.apply(one).stream().collect(Collectors.toMap(Arrival::origin, Arrival::seconds));
            require(ours.size() == theirs.size(), "A different number of units can reach " + one.place);
            require(
                    five.rank.apply(one).equals(ours.stream().limit(SOONEST).toList()),
                    "The five soonest are not the first five of all, for " + one.place);
            for (Arrival arrival : ours) {
                double difference = Math.abs(arrival.seconds() - theirs.getOrDefault(arrival.origin(), Double.NaN));
                require(
                        difference <= SAME_SECONDS,
                        "Times differ by " + difference + " s from " + one.fleet.get(arrival.origin()) + " to "
                                + one.place);
                worstSeconds = Math.max(worstSeconds, difference);
                compared++;
            }
        }
        System.out.printf(Locale.ROOT, "%d times equal GraphHopper's, to within %.3f s%n", compared, worstSeconds);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    private static final class Contender {
        final String name;
        final Function<Case, List<Arrival>> rank;
        final double[][] millis = new double[CASES][ROUNDS];

        Contender(String name, Function<Case, List<Arrival>> rank) {
            this.name = name;
            this.rank = rank;
        }

        /** Rounds before 0 only warm up. */
        void run(List<Case> cases, int round) {
            for (int i = 0; i < CASES; i++) {
                long start = System.nanoTime();
                List<Arrival> arrivals = rank.apply(cases.get(i));
                millis[i][Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
                require(arrivals.size() <= UNITS, "More arrivals than units");
            }
        }

        /** The median of each case's rounds. */
        double[] millisByCase() {
            return Arrays.stream(millis)
                    .mapToDouble(rounds -> Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2])
                    .toArray();
        }

        double meanMillis() {
            return Arrays.stream(millisByCase()).average().orElseThrow();
        }
    }
}
