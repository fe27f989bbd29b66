package org.hizir.benchmarks;

import static org.hizir.benchmarks.Timings.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.sites.Group;
import org.hizir.planning.sites.SitePlan;
import org.hizir.planning.sites.SitePlanner;
import org.hizir.planning.sites.SitingProblem;
import org.hizir.planning.sites.SitingScenario;
import org.hizir.planning.solver.Program;
import org.hizir.planning.solver.Sum;

/** Takes a region, a table of scenarios, a gap, and the seconds to give the plain program on SCIP; 0 leaves that out. */
public final class SitingBenchmark {
    private SitingBenchmark() {}

    public static void main(String[] args) throws IOException {
        double gap = Double.parseDouble(args[2]);
        Parameters parameters = Parameters.of(Model.sites).with(Parameter.gap, gap);
        var region = RegionReader.read(
                RegionFiles.open(Path.of(args[0])).useScenarios(args[1], true).without("arrivals"));
        time("Loading OR-Tools, which both need", Program::new);
        SitePlan plan = time("Hızır", () -> SitePlanner.run(new PlanningJob(region, parameters)));
        print(plan.objective(), plan.bound());
        Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .forEach(System.out::println);
        if (Double.parseDouble(args[3]) > 0) {
            Program plain = writeOut(SitingProblem.of(new PlanningJob(region, parameters), parameters));
            Program.Solved solved =
                    time("Baseline: the plain program on SCIP", () -> plain.solve(gap, Double.parseDouble(args[3])));
            print(solved.objective(), solved.bound());
        }
    }

    private static void print(double objective, double bound) {
        System.out.printf(
                Locale.ROOT,
                "  objective %,.2f, bound %,.2f, gap %.4f%%%n",
                objective,
                bound,
                100 * (objective - bound) / objective);
    }

    /** Every scenario in one program. Flows are left real, as they come out whole. */
    private static Program writeOut(SitingProblem siting) {
        Program program = new Program();
        Sum cost = new Sum();
        int[] open =
                siting.sites().stream().mapToInt(site -> program.addWhole(0, 1)).toArray();
        IntStream.range(0, open.length)
                .forEach(site -> cost.add(siting.sites().get(site).cost(), open[site]));
        for (SitingScenario quake : siting.quakes()) {
            List<Sum> loads =
                    Stream.generate(Sum::new).limit(quake.capacity().length).toList();
            for (Group group : quake.groups()) {
                int unplaced = program.addReal(0, Program.UNLIMITED);
                Sum all = new Sum().add(1, unplaced);
                cost.add(quake.probability() * group.penalty(), unplaced);
                for (int facility = 0; facility < loads.size(); facility++) {
                    if (Double.isFinite(quake.getUnitCost(group, facility))) {
                        int sent = program.addReal(0, Program.UNLIMITED);
                        all.add(1, sent);
                        loads.get(facility).add(1, sent);
                        cost.add(quake.probability() * quake.getUnitCost(group, facility), sent);
                    }
                }
                program.require(group.count(), all, group.count());
            }
            for (int facility = 0; facility < loads.size(); facility++) {
                if (facility < quake.hospitals()) {
                    program.limit(loads.get(facility), quake.capacity()[facility]);
                } else {
                    program.limit(
                            loads.get(facility).add(-quake.capacity()[facility], open[facility - quake.hospitals()]),
                            0);
                }
            }
        }
        return program.minimise(cost);
    }
}
