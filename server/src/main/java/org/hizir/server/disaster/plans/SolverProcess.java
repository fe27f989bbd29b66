package org.hizir.server.disaster.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hizir.base.DurableFiles;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.RunProgress;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Runs a {@link SolverMain} at the lowest priority, within its time and memory. However it ends, its best so far stands. */
public final class SolverProcess {
    private static final long WATCH_MILLIS = 200;
    /** The solver has this long to notice its time limit by itself, and as long again to give its best once told to stop. */
    private static final long GRACE_NANOS = Duration.ofSeconds(8).toNanos();

    /** Tests lower it, as a solver at the lowest priority gets no time on a machine that other tests keep busy. */
    private static final String NICENESS = System.getProperty("hizir.solverNiceness", "19");

    public enum Ending {
        finished,
        cancelled,
        badInput,
        noAnswer,
        /** It crashed, or was stopped for its time or its memory. */
        cutOff
    }

    /** {@code trouble} is null if it finished or was cancelled. */
    public record Outcome(
            Ending ending,
            @Nullable Results results,
            @Nullable String trouble) {}

    /** Is asked several times a second, from the thread that runs the worker. */
    public interface Watcher {
        /** False stops the run. */
        boolean goOn(RunProgress progress, @Nullable Results best);
    }

    private final SolverMain.Order order;
    private final Process process;
    private volatile RunProgress progress = RunProgress.of(RunProgress.Stage.preparing, 0);
    private volatile @Nullable Results best;
    private volatile SolverMain.@Nullable Message last;

    private SolverProcess(SolverMain.Order order, Process process) {
        this.order = order;
        this.process = process;
    }

    public static Outcome run(SolverMain.Order order, Watcher watcher) {
        try {
            // OR-Tools unpacks itself into the temporary folder, and a killed process clears nothing up.
            Path scratch = Files.createTempDirectory("hizir-run");
            Path log = scratch.resolve("log");
            Process process = new ProcessBuilder(describeCommand(order, scratch))
                    .redirectError(log.toFile())
                    .start();
            try {
                return new SolverProcess(order, process).follow(watcher, log);
            } finally {
                process.destroyForcibly().onExit().join();
                DurableFiles.deleteTree(scratch);
            }
        } catch (IOException | InterruptedException e) {
            return new Outcome(Ending.cutOff, null, "The solver's process could not be run: " + e);
        }
    }

    private static List<String> describeCommand(SolverMain.Order order, Path scratch) {
        return List.of(
                "nice",
                "-n",
                NICENESS,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + order.parameters().getCount(Parameter.memoryLimitMb) * 2 / 3 + "m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:ErrorFile=" + scratch.resolve("crash"),
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + scratch,
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                SolverMain.class.getName());
    }

    private Outcome follow(Watcher watcher, Path log) throws IOException, InterruptedException {
        Thread talking = new Thread(this::talk, "solver");
        talking.start();
        Optional<Outcome> stopped = watch(watcher);
        if (stopped.isPresent()) {
            // Unlike the process's own destroy, this leaves its output open.
            process.toHandle().destroy();
            process.waitFor(GRACE_NANOS, TimeUnit.NANOSECONDS);
            process.toHandle().destroyForcibly();
        }
        talking.join();
        SolverMain.Message end = last;
        if (end != null) {
            return new Outcome(
                    end.refusal() == null ? Ending.finished : end.badInput() ? Ending.badInput : Ending.noAnswer,
                    end.results(),
                    end.refusal());
        }
        if (stopped.isPresent() || !watcher.goOn(progress, best)) {
            return new Outcome(
                    stopped.map(Outcome::ending).orElse(Ending.cancelled),
                    best,
                    stopped.map(Outcome::trouble).orElse(null));
        }
        boolean outOfHeap = process.waitFor() == 3;
        return new Outcome(
                Ending.cutOff,
                best,
                outOfHeap
                        ? describeMemory()
                        : "The solver's process ended with code " + process.exitValue() + ". "
                                + new String(Files.readAllBytes(log), UTF_8)
                                        .lines()
                                        .filter(line -> !line.startsWith("\t"))
                                        .limit(3)
                                        .collect(joining(" ")));
    }

    /** Empty if the process ends by itself. */
    private Optional<Outcome> watch(Watcher watcher) throws InterruptedException {
        double nanos = order.parameters().model() == Model.simulate
                ? Double.POSITIVE_INFINITY
                : 1e9 * order.parameters().getNumber(Parameter.timeLimit) + GRACE_NANOS;
        for (long start = System.nanoTime(); !process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS); ) {
            if (!watcher.goOn(progress, best)) {
                return Optional.of(new Outcome(Ending.cancelled, null, null));
            }
            if (System.nanoTime() - start > nanos) {
                return Optional.of(
                        new Outcome(Ending.cutOff, null, "The run was stopped at its time limit. Raise --time-limit"));
            }
            if (measureMegabytes() > order.parameters().getCount(Parameter.memoryLimitMb)) {
                return Optional.of(new Outcome(Ending.cutOff, null, describeMemory()));
            }
        }
        return Optional.empty();
    }

    /** Its input stays open, so that it notices if this process dies. */
    private void talk() {
        try {
            process.getOutputStream().write((JsonMapper.shared().writeValueAsString(order) + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
            // A solver may print lines of its own.
            process.inputReader(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("{\""))
                    .map(line -> JsonMapper.shared().readValue(line, SolverMain.Message.class))
                    .forEach(message -> {
                        progress = requireNonNullElse(message.progress(), progress);
                        best = message.results() == null ? best : message.results();
                        last = message.last() ? message : null;
                    });
        } catch (IOException | UncheckedIOException | JacksonException diedInMidSentence) {
            // Its exit code tells why.
        }
    }

    /** With the solver's own memory, which the heap's limit does not reach. 0 where the system does not say. */
    private long measureMegabytes() {
        try (Stream<String> status = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException unknown) {
            return 0;
        }
    }

    private String describeMemory() {
        return "The run needed more than " + order.parameters().getCount(Parameter.memoryLimitMb)
                + " MB. Raise --memory-limit-mb, or make the region smaller";
    }
}
