package org.hizir.planning.pareto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * AUGMECON2 (Mavrotas and Florios, 2013), for objectives that are all to be minimised. The first is optimised under a grid
 * of limits on the others, and slack in a limit skips the grid points that would give the same solution. A payoff table
 * does not bound the front of three objectives, so each limit starts at infinity.
 */
public final class Augmecon<S> {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double SLACK = 1e-6;

    public interface Problem<S> {
        /** The solution with the least weighted sum whose objectives are within the limits, if there is one. */
        Optional<Solution<S>> solve(double[] weights, double[] limits);
    }

    public record Solution<S>(List<Double> objectives, S value) {
        boolean isWithin(double[] limits) {
            return IntStream.range(0, limits.length).allMatch(n -> objectives.get(n) <= limits[n] + SLACK);
        }
    }

    /** An answer also holds under tighter limits, as long as its solution meets them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Answer<S>(double[] limits, Optional<Solution<S>> solution) {
        boolean settles(double[] others) {
            return IntStream.range(0, others.length).allMatch(n -> others[n] <= limits[n])
                    && solution.map(found -> found.isWithin(others)).orElse(true);
        }
    }

    private interface Grid {
        /**
         * The grid's highest point that is not above {@code below}. Both count from the objective's best, as its whole
         * range does.
         */
        double findPoint(double range, double below);
    }

    private final Problem<S> problem;
    private final double[] best;
    private final double[] weights;
    private final List<Answer<S>> answers = new ArrayList<>();

    private Augmecon(Problem<S> problem, double[] best, double[] weights) {
        this.problem = problem;
        this.best = best;
        this.weights = weights;
    }

    /**
     * Works out the payoff table. Empty if the problem has no solution.
     *
     * @param sacrifice given the first objective's range, how much of it may be given up for all of another's. Under 1 in
     *     all, it changes no whole-numbered optimum
     */
    public static <S> Optional<Augmecon<S>> prepare(Problem<S> problem, int objectives, DoubleUnaryOperator sacrifice) {
        List<List<Double>> payoff = new ArrayList<>();
        for (int n = 0; n < objectives; n++) {
            double[] alone = new double[objectives];
            alone[n] = 1;
            Optional<Solution<S>> solution = problem.solve(alone, unlimited(objectives));
            if (solution.isEmpty()) {
                return Optional.empty();
            }
            payoff.add(solution.get().objectives());
        }
        double[] best = IntStream.range(0, objectives)
                .mapToDouble(n -> payoff.get(n).get(n))
                .toArray();
        double[] ranges = IntStream.range(0, objectives)
                .mapToDouble(n -> payoff.stream()
                        .mapToDouble(row -> row.get(n) - best[n])
                        .max()
                        .orElseThrow())
                .toArray();
        double given = sacrifice.applyAsDouble(ranges[0]);
        return Optional.of(new Augmecon<>(
                problem,
                best,
                IntStream.range(0, objectives)
                        .mapToDouble(n -> n == 0 ? 1 : given / Math.max(1, ranges[n]))
                        .toArray()));
    }

    /** With a step of 1 and whole-numbered objectives, that finds the exact front. */
    public void sweepBySteps(double step) {
        sweep(best.length - 1, unlimited(best.length), (range, below) -> step * Math.floor(below / step));
    }

    /** The intervals are finer near an objective's best, where the front is steep. What is known is not solved again. */
    public void sweepByIntervals(int intervals) {
        sweep(
                best.length - 1,
                unlimited(best.length),
                (range, below) -> below < 0
                        ? below
                        : range * Math.pow(Math.floor(intervals * Math.sqrt(below / range)) / intervals, 2));
    }

    /** The solutions so far that no other beats, the best in the first objective first. */
    public List<Solution<S>> listFront() {
        return keepUnbeaten(
                answers.stream().flatMap(answer -> answer.solution().stream()).toList());
    }

    public static <S> List<Solution<S>> keepUnbeaten(List<Solution<S>> solutions) {
        List<Solution<S>> front = new ArrayList<>();
        for (Solution<S> solution : solutions) {
            if (front.stream().noneMatch(kept -> kept.isWithin(toLimits(solution)))) {
                front.removeIf(kept -> solution.isWithin(toLimits(kept)));
                front.add(solution);
            }
        }
        front.sort(Comparator.comparing(solution -> solution.objectives().get(0)));
        return front;
    }

    /** Returns the solutions met, which are none once the limits are too tight. */
    private List<Solution<S>> sweep(int objective, double[] outer, Grid grid) {
        if (objective == 0) {
            return answer(outer).stream().toList();
        }
        double[] limits = outer.clone();
        List<Solution<S>> met = new ArrayList<>();
        double range = 0;
        while (limits[objective] >= best[objective]) {
            List<Solution<S>> found = sweep(objective - 1, limits.clone(), grid);
            if (found.isEmpty()) {
                break;
            }
            met.addAll(found);
            double worst = Math.min(
                    limits[objective],
                    found.stream()
                            .mapToDouble(solution -> solution.objectives().get(objective))
                            .max()
                            .orElseThrow());
            range = Math.max(range, worst - best[objective]);
            limits[objective] = best[objective] + grid.findPoint(range, worst - best[objective] - 2 * SLACK);
        }
        return met;
    }

    private Optional<Solution<S>> answer(double[] limits) {
        return answers.stream()
                .filter(known -> known.settles(limits))
                .findFirst()
                .orElseGet(() -> {
                    answers.add(new Answer<>(limits, problem.solve(weights, limits)));
                    return answers.get(answers.size() - 1);
                })
                .solution();
    }

    private static double[] toLimits(Solution<?> solution) {
        return solution.objectives().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] unlimited(int objectives) {
        return DoubleStream.generate(() -> UNLIMITED).limit(objectives).toArray();
    }
}
