package org.hizir.planning.ambulances;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.hizir.base.NoAnswerException;
import org.hizir.planning.pareto.Augmecon;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.run.RunProgress;
import org.hizir.planning.solver.Program;

/** Answers {@code plan ambulances}: the front or the one best plan, and then each plan's comparisons. */
public final class FleetPlanner {
    /** The share of the range of waiting that may be given up to spare all ambulances or all minutes. */
    private static final double SACRIFICE = 0.002;

    private static final int MOST_REFINEMENTS = 2;

    private final PlanningJob job;
    private final FleetSolver solver;
    private final int wanted;
    private final List<Augmecon.Solution<FleetSolver.Bounded>> found = new ArrayList<>();

    private int refinements;

    private FleetPlanner(PlanningJob job, FleetSolver solver) {
        this.job = job;
        this.solver = solver;
        wanted = job.parameters.getCount(Parameter.plans);
    }

    public static Front run(PlanningJob job) {
        job.require(job.region.stations(), "stations");
        try (FleetSolver solver = new FleetSolver(job)) {
            FleetPlanner planner = new FleetPlanner(job, solver);
            double[] limits = {
                Program.UNLIMITED,
                job.parameters.getNumber(Parameter.maxAmbulances),
                job.parameters.getNumber(Parameter.maxMinutes)
            };
            List<FleetSolver.Bounded> plans = DoubleStream.of(limits).allMatch(Double::isInfinite)
                    ? planner.findFront()
                    : planner.findBest(limits);
            if (plans.isEmpty()) {
                throw planner.explain();
            }
            return planner.compare(plans);
        }
    }

    /** The least waiting first gives the bound. Then ambulances and minutes that it does not need are taken off. */
    private List<FleetSolver.Bounded> findBest(double[] limits) {
        return solver.solve(new double[] {1, 0, 0}, limits, job.getSecondsLeft() / 2).stream()
                .map(first -> {
                    keep(List.of(first), 0.5);
                    List<Double> used = first.schedule().objectives;
                    double given = Math.max(1e-3, used.get(0) * job.parameters.getNumber(Parameter.gap) / 20);
                    return solver.solve(
                                    new double[] {1, given / Math.max(1, used.get(1)), given / Math.max(1, used.get(2))
                                    },
                                    limits,
                                    job.getSecondsLeft() / 2)
                            .map(FleetSolver.Bounded::schedule)
                            .filter(leaner -> leaner.objectives.get(0) <= used.get(0)
                                    || Result.measureGap(leaner.objectives.get(0), first.bound())
                                            <= job.parameters.getNumber(Parameter.gap) / 5)
                            .map(leaner ->
                                    new FleetSolver.Bounded(leaner, Math.min(first.bound(), leaner.objectives.get(0))))
                            .orElse(first);
                })
                .toList();
    }

    private List<FleetSolver.Bounded> findFront() {
        Augmecon.prepare(this::solve, 3, range -> Math.max(1e-3, SACRIFICE * range))
                .ifPresent(augmecon -> {
                    int intervals = (int) Math.ceil(Math.sqrt(wanted));
                    for (; refinements <= MOST_REFINEMENTS && listFront().size() < wanted; refinements++) {
                        augmecon.sweepByIntervals(intervals << refinements);
                    }
                });
        return listFront();
    }

    private Optional<Augmecon.Solution<FleetSolver.Bounded>> solve(double[] weights, double[] limits) {
        if (refinements > 0 && listFront().size() >= wanted) {
            return Optional.empty();
        }
        var solution = solver.solve(weights, limits, job.getSecondsLeft() / Math.max(5, wanted - found.size()))
                .map(plan -> new Augmecon.Solution<>(plan.schedule().objectives, plan));
        // The payoff table's plans heed one objective alone. The first stands in until there is a better one.
        boolean heedsAll = DoubleStream.of(weights).allMatch(weight -> weight > 0);
        if (solution.isPresent() && (heedsAll || found.isEmpty())) {
            found.add(solution.get());
            keep(listFront(), listFront().size() / (double) wanted);
        }
        return solution;
    }

    private List<FleetSolver.Bounded> listFront() {
        return Augmecon.keepUnbeaten(found.subList(found.size() > 1 ? 1 : 0, found.size())).stream()
                .map(Augmecon.Solution::value)
                .toList();
    }

    private void keep(List<FleetSolver.Bounded> plans, double share) {
        job.listener.hear(new RunProgress(
                RunProgress.Stage.searching,
                (int) (100 * Math.min(1, share)),
                plans.get(0).schedule().objectives.get(0),
                plans.get(0).bound()));
        job.listener.keep(() -> new Front(
                plans.stream()
                        .map(plan -> FleetPlanBuilder.describe(job, plan, null, null))
                        .toList(),
                false));
    }

    private Front compare(List<FleetSolver.Bounded> plans) {
        PlanSimulator simulator = new PlanSimulator(job, plans.get(0).schedule().scenarios);
        List<Front.FleetPlan> points = new ArrayList<>(plans.stream()
                .map(plan -> FleetPlanBuilder.describe(job, plan, null, null))
                .toList());
        for (int n = 0; n < plans.size() && job.getSecondsLeft() > 0; n++) {
            Front soFar = new Front(List.copyOf(points), false);
            job.listener.keep(() -> soFar);
            job.listener.hear(RunProgress.of(RunProgress.Stage.comparing, n / (double) plans.size()));
            Schedule schedule = plans.get(n).schedule();
            CompletableFuture<Front.Simulated> simulated = CompletableFuture.supplyAsync(() -> simulator.run(schedule));
            Front.Baseline nearest = solver.carryByDistance(schedule)
                    .map(other -> new Front.Baseline(other.objectives.get(0), other.objectives.get(2), other.carried))
                    .orElse(null);
            points.set(n, FleetPlanBuilder.describe(job, plans.get(n), nearest, simulated.join()));
        }
        return new Front(points, job.getSecondsLeft() > 0);
    }

    private NoAnswerException explain() {
        if (!solver.wasImpossible()) {
            return new NoAnswerException("No plan was found in time. Raise --time-limit");
        }
        Stationing smallest = solver.getSmallestStationing();
        return new NoAnswerException("No plan keeps to the limits. Covering the areas takes at least "
                + smallest.countAmbulances() + " ambulances, and with so few "
                + Result.round(smallest.minutes(), 1) + " minutes"
                + (job.parameters.has(Parameter.fillBeds)
                        ? ". Filling the beds takes more. Drop --fill-beds, or raise --max-extra, "
                        : ". Raise ")
                + "--max-ambulances or --max-minutes");
    }
}
