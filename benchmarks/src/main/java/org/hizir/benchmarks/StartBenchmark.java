package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Times the built product from its launcher to its "ready" line, in a 512 MB heap, beside a JVM that only prints the
 * version. Then lets the demo run with a city's fleet, and reads the heap's use from the garbage collector's log.
 */
public final class StartBenchmark {
    private static final int ROUNDS = 3;
    private static final Duration SOAK = Duration.ofMinutes(2);
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

    private final Path scratch = Files.createTempDirectory("start");
    private final Path gcLog = scratch.resolve("gc.log");
    private int folders;

    private StartBenchmark() throws IOException {}

    /** Takes the map file. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1) {
            System.err.println("Usage: scripts/benchmark start MAP");
            System.exit(2);
        }
        new StartBenchmark().run(args[0]);
    }

    private void run(String map) throws IOException, InterruptedException {
        String centre = newFolder();
        if (launch(List.of("map", "import", map, "--data", centre)).waitFor() != 0) {
            throw new IllegalStateException("The map was not imported");
        }
        List<String> serve = List.of("serve", "--port", "0", "--data", centre);
        Supplier<List<String>> cityDemo =
                () -> List.of("demo", "--port", "0", "--data", newFolder(), "--map", map, "--units", "357");
        time(serve, Duration.ZERO);

        report("baseline: --version", () -> List.of("--version"));
        report("serve, first start", () -> List.of("serve", "--port", "0", "--data", newFolder()));
        report("serve, with the map", () -> serve);
        report("demo, generated town", () -> List.of("demo", "--port", "0", "--data", newFolder()));
        report("demo, the map", cityDemo);

        time(cityDemo.get(), SOAK);
        int megabytes = HEAP_AFTER_COLLECTION
                .matcher(Files.readString(gcLog))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "The demo with 357 units, for %d s: at most %d MB of heap after a collection%n",
                SOAK.toSeconds(),
                megabytes);
    }

    private void report(String name, Supplier<List<String>> command) throws IOException, InterruptedException {
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            seconds[round] = time(command.get(), Duration.ZERO);
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT, "%-22s median %4.1f s, slowest %4.1f s%n", name, seconds[ROUNDS / 2], seconds[ROUNDS - 1]);
    }

    /** The seconds until the command is ready. It is stopped once it has run for so much longer. */
    private double time(List<String> command, Duration thenRun) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = launch(command);
        try (BufferedReader out = process.inputReader(UTF_8)) {
            if (out.lines().noneMatch(line -> line.startsWith("Hızır"))) {
                throw new IllegalStateException(command + " did not start");
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (!thenRun.isZero() && process.waitFor(thenRun.toSeconds(), TimeUnit.SECONDS)) {
                throw new IllegalStateException(command + " ended by itself");
            }
            return seconds;
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private Process launch(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, System.getProperty("hizir.launcher"));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("HIZIR_JAVA_OPTS", "-Xmx512m -XX:+ExitOnOutOfMemoryError -Xlog:gc:file=" + gcLog);
        return builder.start();
    }

    private String newFolder() {
        return scratch.resolve("data" + folders++).toString();
    }
}
