package org.hizir.benchmarks;

import static org.hizir.benchmarks.Timings.time;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hizir.planning.ambulances.FleetModel;
import org.hizir.planning.ambulances.FleetPlanner;
import org.hizir.planning.ambulances.Front;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.solver.Program;

/** Takes a region, a table of scenarios, and the seconds to give SCIP for one plan of the front. */
public final class FrontBenchmark {
    private static final int AMBULANCES = 30;

    private FrontBenchmark() {}

    public static void main(String[] args) {
        var region = RegionReader.read(RegionFiles.open(Path.of(args[0])).useScenarios(args[1], true));
        Parameters parameters = Parameters.of(Model.ambulances);
        List<Front.FleetPlan> plans = time(
                        "The front, with its comparisons", () -> FleetPlanner.run(new PlanningJob(region, parameters)))
                .points();
        System.out.printf(
                Locale.ROOT,
                "  %d plans, the widest gap %.3f%%%n",
                plans.size(),
                100 * plans.stream().mapToDouble(Front.FleetPlan::gap).max().orElseThrow());
        Front.FleetPlan one = time(
                        "One plan, at most 30 ambulances",
                        () -> FleetPlanner.run(
                                new PlanningJob(region, parameters.with(Parameter.maxAmbulances, AMBULANCES))))
                .points()
                .get(0);
        System.out.printf(Locale.ROOT, "  waiting %,.0f, bound %,.0f%n", one.waiting(), one.bound());
        FleetModel model = new FleetModel(new PlanningJob(region, parameters));
        model.program.limit(model.objectives.get(1), AMBULANCES);
        Program.Solved solved = time(
                "Baseline: the same program on SCIP",
                () -> model.program
                        .minimise(model.objectives.get(0))
                        .solve(parameters.getNumber(Parameter.gap), Double.parseDouble(args[2])));
        System.out.printf(Locale.ROOT, "  waiting %,.0f, bound %,.0f%n", solved.objective(), solved.bound());
    }
}
