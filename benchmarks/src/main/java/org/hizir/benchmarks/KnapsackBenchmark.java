package org.hizir.benchmarks;

import static java.util.stream.Collectors.toSet;
import static org.hizir.benchmarks.Timings.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.pareto.Augmecon;
import org.hizir.planning.solver.Program;
import org.hizir.planning.solver.Sum;

/** Holds AUGMECON2 against the published fronts of Mavrotas and Florios's knapsacks. Takes their folders. */
public final class KnapsackBenchmark {
    private KnapsackBenchmark() {}

    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            Program program = new Program();
            List<List<Double>> weights = read(folder, "a.csv");
            List<List<Double>> room = read(folder, "b.csv");
            weights.get(0).forEach(item -> program.addWhole(0, 1));
            IntStream.range(0, weights.size())
                    .forEach(n ->
                            program.limit(toSum(weights.get(n), 1), room.get(n).get(0)));
            List<Sum> losses = read(folder, "c.csv").stream()
                    .map(profits -> toSum(profits, -1))
                    .toList();
            AtomicInteger solved = new AtomicInteger();
            Augmecon.Problem<String> problem = (factors, limits) -> {
                solved.incrementAndGet();
                Program limited = program.copy();
                Sum objective = new Sum();
                for (int n = 0; n < factors.length; n++) {
                    objective.add(factors[n], losses.get(n));
                    limited.limit(losses.get(n), limits[n]);
                }
                return Optional.ofNullable(
                                limited.minimise(objective).solve(0, 600).values())
                        .map(values -> new Augmecon.Solution<>(
                                losses.stream()
                                        .map(loss -> Math.rint(loss.evaluate(values)))
                                        .toList(),
                                ""));
            };
            Set<List<Double>> front = time(folder, () -> {
                Augmecon<String> augmecon =
                        Augmecon.prepare(problem, losses.size(), range -> 0.1).orElseThrow();
                augmecon.sweepBySteps(1);
                return augmecon.listFront().stream()
                        .map(point ->
                                point.objectives().stream().map(loss -> -loss).toList())
                        .collect(toSet());
            });
            Set<List<Double>> published = Set.copyOf(read(folder, "pareto_sols.csv"));
            System.out.printf(
                    Locale.ROOT,
                    "  %d points from %d programs; published %d; the same: %b%n",
                    front.size(),
                    solved.get(),
                    published.size(),
                    front.equals(published));
        }
    }

    private static Sum toSum(List<Double> coefficients, int sign) {
        Sum sum = new Sum();
        IntStream.range(0, coefficients.size()).forEach(item -> sum.add(sign * coefficients.get(item), item));
        return sum;
    }

    /** Without its headings and row numbers. */
    private static List<List<Double>> read(String folder, String file) throws IOException {
        return Files.readAllLines(Path.of(folder, file)).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split(",", -1))
                        .skip(1)
                        .map(Double::valueOf)
                        .toList())
                .toList();
    }
}
