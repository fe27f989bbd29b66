package org.hizir.benchmarks;

import static org.hizir.benchmarks.Timings.time;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.simulation.Experiment;
import org.hizir.planning.simulation.Findings;

/** The speed of the whole experiment, and the live rules against its others on seeds that they were not tuned on. */
public final class SimulationBenchmark {
    private static final int TUNING_SEED = 1;

    private SimulationBenchmark() {}

    public static void main(String[] args) {
        Region region = RegionReader.read(RegionFiles.open(Path.of(args[0])).without("arrivals"));
        Parameters study = Parameters.of(Model.simulate);
        Findings first = time("First run, 3,200 casualties", () -> Experiment.run(new PlanningJob(region, study)));
        time("Again", () -> Experiment.run(new PlanningJob(region, study)));
        Findings alone = time(
                "Baseline: one thread",
                () -> new ForkJoinPool(1)
                        .submit(() -> Experiment.run(new PlanningJob(region, study)))
                        .join());
        System.out.println("The same result on one thread: " + first.equals(alone));
        time(
                "32,000 casualties",
                () -> Experiment.run(new PlanningJob(region, study.with(Parameter.casualties, 32_000))));
        for (int casualties : new int[] {800, 3200}) {
            Findings findings = Experiment.run(new PlanningJob(
                    region,
                    study.with(Parameter.casualties, casualties)
                            .with(Parameter.runOut, true)
                            .with(Parameter.seed, TUNING_SEED + 2025)));
            findings.rules()
                    .forEach(trial -> System.out.printf(
                            Locale.ROOT,
                            "%,d casualties, %d ambulances, %s: %.1f dead against %.1f, %.1f%% fewer (saved %.1f to %.1f)%n",
                            casualties,
                            trial.ambulances(),
                            trial.order(),
                            trial.dead().mean(),
                            trial.deadUnderBestOfReport(),
                            100 * trial.saved().mean() / Math.max(1, trial.deadUnderBestOfReport()),
                            trial.saved().low(),
                            trial.saved().high()));
        }
    }
}
