package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.hizir.base.NoAnswerException;
import org.hizir.base.table.Table;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.run.RunProgress;

/** Answers {@code plan sites}: the plan, and then its study's variants. */
public final class SitePlanner {
    private record Change(String name, Parameters parameters) {}

    private final PlanningJob job;
    private final SitingProblem siting;
    private final BestCase bestCase;
    private final List<SitePlan.Shortfall> shortfalls;
    private final double gap;

    private SitePlanner(PlanningJob job) {
        this.job = job;
        gap = job.parameters.getNumber(Parameter.gap);
        siting = SitingProblem.of(job, job.parameters);
        bestCase = new BestCase(siting);
        bestCase.requireAlpha(job.region);
        shortfalls = bestCase.listShortfalls(job.region);
    }

    public static SitePlan run(PlanningJob job) {
        return new SitePlanner(job).run();
    }

    private SitePlan run() {
        Optional<String> study = job.parameters.find(Parameter.study);
        SiteSearch.Found found = SiteSearch.run(siting, bestCase, gap, share(study.isPresent() ? 3 : 1), this::report);
        List<SitePlan.Variant> variants = new ArrayList<>();
        if (study.equals(Optional.of("average"))) {
            variants.add(planForAverage());
        }
        List<Change> changes =
                study.map(name -> listChanges(name, found.choice())).orElse(List.of());
        for (Change change : changes) {
            List<SitePlan.Variant> done = List.copyOf(variants);
            job.listener.keep(() -> describe(found, done));
            job.listener.hear(RunProgress.of(RunProgress.Stage.comparing, done.size() / (double) changes.size()));
            variants.add(vary(change, share(changes.size() - done.size())));
        }
        return describe(found, variants);
    }

    /** The seconds that remain of an equal part of the time that is left now. */
    private DoubleSupplier share(int parts) {
        double forOthers = job.getSecondsLeft() * (parts - 1) / parts;
        return () -> job.getSecondsLeft() - forOthers;
    }

    private void report(SiteSearch.Found found) {
        // Progress is measured on a log scale, as the gap closes by orders of magnitude.
        double closed = Math.log(Math.max(1e-9, Result.measureGap(found.choice().objective(), found.bound())))
                / Math.log(Math.max(1e-9, Math.min(0.5, gap)));
        job.listener.hear(new RunProgress(
                RunProgress.Stage.searching,
                (int) (100 * Math.min(1, closed)),
                found.choice().objective(),
                found.bound()));
        job.listener.keep(() -> describe(found, List.of()));
    }

    private SitePlan describe(SiteSearch.Found found, List<SitePlan.Variant> variants) {
        return new SitePlanBuilder(job.region, found.choice())
                .toPlan(found.bound(), gap, bestCase.getHighestReliability(), shortfalls, variants);
    }

    private List<Change> listChanges(String study, SiteChoice base) {
        Parameters given = job.parameters;
        return switch (study) {
            case "distance" ->
                step(
                        Parameter.t1LimitKm,
                        DoubleStream.of(0.4, 0.6, 0.8, 1, 1.2, 1.6, 2)
                                .map(factor -> factor * given.getNumber(Parameter.t1LimitKm)));
            case "reliability" ->
                step(
                        Parameter.alpha,
                        DoubleStream.concat(
                                DoubleStream.of(0, 0.25, 0.5, 0.75, 0.9, 1),
                                DoubleStream.of(bestCase.getHighestReliability())));
            case "budget" ->
                step(
                        Parameter.budget,
                        DoubleStream.of(0, 0.25, 0.5, 0.75, 0.9)
                                .map(factor -> Math.rint(factor * siting.getCost(base.open()))));
            case "triage" ->
                List.of(
                        new Change("triage", given.with(Parameter.noTriage, false)),
                        new Change("noTriage", given.with(Parameter.noTriage, true)));
            case "equal-costs" -> {
                double perKm = given.getNumber(Parameter.t2PerKm);
                double penalty = given.getNumber(Parameter.t2Penalty);
                Parameters equalPerKm = given.with(Parameter.t1PerKm, perKm).with(Parameter.t3PerKm, perKm);
                yield List.of(
                        new Change("equalTransportCosts", equalPerKm),
                        new Change(
                                "equalCostsAndPenalties",
                                equalPerKm.with(Parameter.t1Penalty, penalty).with(Parameter.t3Penalty, penalty)));
            }
            default -> List.of();
        };
    }

    private List<Change> step(Parameter parameter, DoubleStream values) {
        return values.map(value -> Result.round(value, 6))
                .sorted()
                .distinct()
                .mapToObj(
                        value -> new Change(parameter + "=" + Table.show(value), job.parameters.with(parameter, value)))
                .toList();
    }

    private SitePlan.Variant vary(Change change, DoubleSupplier secondsLeft) {
        SitingProblem other = SitingProblem.of(job, change.parameters());
        try {
            BestCase itsReach = new BestCase(other);
            itsReach.requireAlpha(job.region);
            SiteSearch.Found found = SiteSearch.run(other, itsReach, gap, secondsLeft, ignored -> {});
            return new SitePlan.Variant(
                    change.name(),
                    new SitePlanBuilder(job.region, found.choice())
                            .toFigures(Result.measureGap(found.choice().objective(), found.bound())),
                    null);
        } catch (NoAnswerException none) {
            return new SitePlan.Variant(change.name(), null, none.getMessage());
        }
    }

    /** Chooses sites for the mean scenario alone, and then lets the real ones come. */
    private SitePlan.Variant planForAverage() {
        SitingProblem average = siting.average();
        BitSet open = SiteSearch.run(average, new BestCase(average), gap, share(1), ignored -> {})
                .choice()
                .open();
        return new SitePlan.Variant(
                "averageScenario",
                new SitePlanBuilder(job.region, SiteChoice.placeFreely(siting, open)).toFigures(null),
                null);
    }
}
