package org.hizir.server.disaster.plans;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.maps.MapStore;
import org.hizir.maps.routing.Origin;
import org.hizir.planning.region.Distances;
import org.hizir.planning.region.Region;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.run.RunProgress;
import org.hizir.server.core.jobs.Repeater;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * The process in which a model runs. It reads an {@link Order} from standard input and writes {@link Message}s, a line
 * each. When its input closes or a signal comes, it gives its best so far and ends.
 */
public final class SolverMain implements PlanningJob.Listener {
    private static final Duration PAUSE = Duration.ofMillis(300);
    /** A large result is slow to write, so the solver works this many times as long before it writes again. */
    private static final int WORK_FOR_EACH_WRITING = 10;

    /** With a {@code dataFolder} that has a map, distances that are not listed go by road. */
    public record Order(
            Region region, Parameters parameters, @Nullable String dataFolder) {}

    /** {@code last} says that the run ended by itself, with its results or with a refusal. */
    record Message(
            @Nullable RunProgress progress,
            @Nullable Results results,
            @Nullable String refusal,
            boolean badInput,
            boolean last) {}

    private final PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    private final AtomicReference<@Nullable RunProgress> progress = new AtomicReference<>();
    private final AtomicReference<@Nullable Supplier<? extends Result>> best = new AtomicReference<>();
    private long nextResultNanos = System.nanoTime();

    private SolverMain() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        offerSelfToOomKiller();
        var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        Order order = JsonMapper.shared().readValue(in.readLine(), Order.class);
        SolverMain worker = new SolverMain();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> worker.tell(true)));
        new Repeater("telling").every(PAUSE, () -> worker.tell(false));
        new Repeater("watching").every(Duration.ZERO, () -> {
            in.lines().forEach(line -> {});
            System.exit(0);
        });
        worker.end(worker.run(order));
    }

    private Message run(Order order) {
        try {
            hear(RunProgress.of(RunProgress.Stage.preparing, 0));
            return new Message(
                    null,
                    Results.of(Results.compute(
                            new PlanningJob(order.region(), order.parameters(), openRoads(order.dataFolder()), this))),
                    null,
                    false,
                    true);
        } catch (BadInputException | NoAnswerException refusal) {
            return new Message(null, null, refusal.getMessage(), refusal instanceof BadInputException, true);
        }
    }

    private static Distances.RoadKilometres openRoads(@Nullable String dataFolder) {
        return Optional.ofNullable(dataFolder)
                .flatMap(folder -> new MapStore(Path.of(folder)).open())
                .<Distances.RoadKilometres>map(map -> (from, to) -> {
                    double[] km = Distances.RoadKilometres.NO_MAP.measure(from, to);
                    map.roads()
                            .rank(
                                    from.stream()
                                            .map(point -> new Origin(point, null))
                                            .toList(),
                                    to,
                                    from.size())
                            .forEach(
                                    arrival -> km[arrival.origin()] = (arrival.meters() + arrival.metersLeft()) / 1000);
                    return km;
                })
                .orElse(Distances.RoadKilometres.NO_MAP);
    }

    @Override
    public void hear(RunProgress next) {
        progress.set(next);
    }

    @Override
    public void keep(Supplier<? extends Result> result) {
        best.set(result);
    }

    private synchronized void tell(boolean atOnce) {
        long start = System.nanoTime();
        Supplier<? extends Result> result = atOnce || start >= nextResultNanos ? best.getAndSet(null) : null;
        RunProgress news = progress.getAndSet(null);
        if (result != null || news != null) {
            out.println(JsonMapper.shared()
                    .writeValueAsString(
                            new Message(news, result == null ? null : Results.of(result.get()), null, false, false)));
        }
        if (result != null) {
            nextResultNanos = System.nanoTime() + WORK_FOR_EACH_WRITING * (System.nanoTime() - start);
        }
    }

    private synchronized void end(Message last) {
        out.println(JsonMapper.shared().writeValueAsString(last));
        Runtime.getRuntime().halt(0);
    }

    /** When the machine runs out of memory, Linux then ends this process and not the centre. */
    private static void offerSelfToOomKiller() {
        try {
            Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
        } catch (IOException notLinux) {
            // The heap's own limit still holds.
        }
    }
}
