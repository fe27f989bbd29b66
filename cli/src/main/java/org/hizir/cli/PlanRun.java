package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.hizir.base.BadInputException;
import org.hizir.base.table.Table;
import org.hizir.maps.MapStore;
import org.hizir.maps.Progress;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.report.Dossier;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.Result;
import org.hizir.planning.run.RunProgress;
import org.hizir.server.disaster.plans.SolverMain;
import org.hizir.server.disaster.plans.SolverProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

/** What the commands of the three models share. The command's name is its model's. */
abstract class PlanRun implements Callable<Integer> {
    private static final int MOST_ROWS_ON_SCREEN = 64;

    @Spec
    CommandSpec spec;

    @CommandLine.Parameters(paramLabel = "REGION", description = "A folder of tables, or one workbook.")
    Path path;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "Another file or sheet of scenarios.")
    @Nullable
    String scenarios;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also writes results.xlsx, results.geojson, results.html and results.json there.")
    @Nullable
    Path folder;

    @Option(names = "--plan", paramLabel = "N", description = "Which of a front's plans the maps in --out show.")
    int plan = 1;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "Prints this table of the results alone. CSV has the first by default.")
    @Nullable
    String tableName;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A centre's folder, whose map gives the distances that are not listed.")
    @Nullable
    Path data;

    @Mixin
    Output output = new Output();

    private volatile boolean interrupted;

    @Override
    public Integer call() {
        Parameters parameters = readParameters();
        Region region = readRegion(parameters.model());
        if (folder != null) {
            write(folder, Files::createDirectories);
        }
        // On Ctrl-C, Java waits for this hook, and so for the best plan to be printed.
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            interrupted = true;
            Runtime.getRuntime().halt(exitCode.join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            exitCode.complete(solve(region, parameters));
            return exitCode.join();
        } finally {
            if (!interrupted) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
            exitCode.complete(Hizir.NO_ANSWER);
        }
    }

    private Parameters readParameters() {
        Model model = Model.valueOf(spec.name());
        var parsed = spec.commandLine().getParseResult();
        return new Parameters(
                model,
                Parameter.listFor(model).stream()
                        .filter(parameter -> parsed.hasMatchedOption(parameter.option()))
                        .collect(toMap(
                                parameter -> parameter,
                                parameter -> String.valueOf(
                                        parsed.matchedOption(parameter.option()).<Object>getValue()))));
    }

    private Region readRegion(Model model) {
        RegionFiles files = RegionFiles.open(path);
        if (scenarios != null) {
            files.useScenarios(scenarios, true);
        }
        return RegionReader.read(model == Model.ambulances ? files : files.without("arrivals"));
    }

    private int solve(Region region, Parameters parameters) {
        PrintWriter err = spec.commandLine().getErr();
        if (data != null) {
            err.println(new MapStore(data)
                    .findSummary()
                    .map(map -> "Distances that are not listed go by road, on " + map.name() + ".")
                    .orElse("There is no map in " + data + ". Distances that are not listed go by straight line."));
        }
        SolverProcess.Outcome outcome;
        try (ProgressBar bar = new ProgressBar(err, ProgressBar.isErrorATerminal())) {
            outcome = SolverProcess.run(
                    new SolverMain.Order(region, parameters, data == null ? null : data.toString()),
                    (progress, best) -> {
                        bar.show(new Progress(progress.stage().name(), progress.percent()), describe(progress));
                        return !interrupted;
                    });
        }
        String trouble = requireNonNullElse(outcome.trouble(), "The run was interrupted");
        if (outcome.results() == null) {
            err.println("hizir: " + trouble);
            return outcome.ending() == SolverProcess.Ending.badInput ? Hizir.BAD_INPUT : Hizir.NO_ANSWER;
        }
        if (outcome.ending() != SolverProcess.Ending.finished) {
            err.println(trouble + ". This is the best so far, with its gap.");
        }
        if (outcome.results().ambulances() != null
                && !outcome.results().ambulances().complete()) {
            err.println("The run was cut short, so plans or their comparisons may be missing.");
        }
        if (folder != null) {
            export(
                    new Dossier(
                            String.valueOf(path.toAbsolutePath().normalize().getFileName()),
                            region,
                            parameters,
                            outcome.results(),
                            plan),
                    folder);
        }
        print(outcome.results());
        return 0;
    }

    private static String describe(RunProgress progress) {
        return progress.best() == null || progress.bound() == null
                ? ""
                : String.format(
                        Locale.ROOT,
                        " %,.0f, gap %.3f%%",
                        progress.best(),
                        100 * Result.measureGap(progress.best(), progress.bound()));
    }

    private void print(Results results) {
        PrintWriter out = spec.commandLine().getOut();
        List<Table> tables = results.pick().toTables();
        if (tableName != null || output.format == Output.Format.csv) {
            Table table = tables.stream()
                    .filter(each -> tableName == null || each.name().equals(tableName))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("--table must be one of "
                            + tables.stream().map(Table::name).collect(joining(", "))));
            output.print(out, table.columns(), table.rows());
        } else if (output.format == Output.Format.json) {
            Output.printJson(out, results.pick());
        } else {
            tables.stream().filter(table -> !table.rows().isEmpty()).forEach(table -> {
                boolean shown = table.rows().size() <= MOST_ROWS_ON_SCREEN || table.equals(tables.get(0));
                out.println(table.name()
                        + (shown ? "" : ": " + table.rows().size() + " rows. See them with --table " + table.name()));
                if (shown) {
                    output.print(out, table.columns(), table.rows());
                }
                out.println();
            });
            if (results.ambulances() != null) {
                out.println(
                        "Time is pooled over the fleet, so the number of ambulances is a lower bound. See the simulated columns.");
            }
        }
        out.flush();
    }

    private static void export(Dossier dossier, Path to) {
        write(
                to.resolve("results.json"),
                file -> Files.write(
                        file,
                        JsonMapper.shared().writeValueAsBytes(dossier.results().pick())));
        write(to.resolve("results.xlsx"), file -> {
            try (OutputStream out = Files.newOutputStream(file)) {
                dossier.writeWorkbook(out);
            }
        });
        write(
                to.resolve("results.geojson"),
                file -> Files.write(file, JsonMapper.shared().writeValueAsBytes(dossier.toGeoJson())));
        write(to.resolve("results.html"), file -> Files.writeString(file, dossier.toHtml()));
    }

    interface FileWork {
        void on(Path file) throws IOException;
    }

    static void write(Path file, FileWork work) {
        try {
            work.on(file);
        } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
        }
    }
}
