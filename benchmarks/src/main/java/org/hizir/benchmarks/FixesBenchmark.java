package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turkey's fleet against the built product in a 1 GB heap, over HTTP, with the load made on the same cores. */
public final class FixesBenchmark {
    private static final int VEHICLES = 5724;
    /** The web server answers this by itself, with no code of ours. */
    private static final String EMPTY = "OPTIONS * HTTP/1.1\r\nHost: centre\r\n\r\n";

    private static final int AT_ONCE = 250;
    private static final double UNPACED = 1e9;
    private static final Duration PHASE = Duration.ofSeconds(20);
    private static final Pattern FIX_TIME = Pattern.compile("\"time\":\"([^\"]+)\"");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final RunningCentre centre;

    private FixesBenchmark(RunningCentre centre) {
        this.centre = centre;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        try (var centre = new RunningCentre(Files.createTempDirectory("fixes").resolve("data"), 1024)) {
            new FixesBenchmark(centre).run();
        }
    }

    private void run() throws IOException {
        centre.post("/imports/stations", "id,name,lat,lon\nS,Merkez,40,29\n");
        centre.post(
                "/imports/units",
                IntStream.range(0, VEHICLES)
                        .mapToObj(n -> n + ",Ekip " + n + ",S,tracker-" + n)
                        .collect(joining("\n", "id,name,station,tracker_key\n", "\n")));
        try (Trackers fleet = new Trackers(centre.address().getPort(), VEHICLES)) {
            fleet.run(PHASE.multipliedBy(2), UNPACED, AT_ONCE, FixesBenchmark::track);
            print("Fixes, as fast as they go", fleet.run(PHASE, UNPACED, AT_ONCE, FixesBenchmark::track));
            measureDelay(fleet);
            measureOverload(fleet);
            fleet.run(PHASE, UNPACED, AT_ONCE, n -> EMPTY);
            print("Baseline: an empty route", fleet.run(PHASE, UNPACED, AT_ONCE, n -> EMPTY));
            print("Baseline: one commit for each fix", fleet.run(PHASE, UNPACED, 1, FixesBenchmark::track));
        }
    }

    /** Each fix carries the moment at which it was sent, and a console's stream is timed against that. */
    private void measureDelay(Trackers fleet) throws IOException {
        List<Long> delays = Collections.synchronizedList(new ArrayList<>());
        Instant start = Instant.now();
        try (InputStream stream = http.sendAsync(
                        centre.request("/events").build(), HttpResponse.BodyHandlers.ofInputStream())
                .join()
                .body()) {
            var unused = CompletableFuture.runAsync(() -> new BufferedReader(new InputStreamReader(stream, UTF_8))
                    .lines()
                    .forEach(line -> {
                        Instant now = Instant.now();
                        FIX_TIME.matcher(line)
                                .results()
                                .map(found -> Instant.parse(found.group(1)))
                                .filter(start::isBefore)
                                .forEach(sent ->
                                        delays.add(Duration.between(sent, now).toMillis()));
                    }));
            print(
                    "Fixes, paced at 1,200 a second",
                    fleet.run(PHASE.multipliedBy(3), 1200, VEHICLES, FixesBenchmark::track));
            fleet.run(Duration.ofSeconds(1), 0, 0, FixesBenchmark::track);
        }
        Timings.print("  from the vehicle to a console", delays);
    }

    /** Every vehicle sends as fast as it is answered, while a desk works and a crew presses its switch. */
    private void measureOverload(Trackers fleet) throws IOException {
        List<Long> desk = new ArrayList<>();
        List<Long> switches = new ArrayList<>();
        Instant end = Instant.now().plus(PHASE);
        IntConsumer work = n -> {
            String id = timed(desk, () -> centre.post("/cases", "{\"reason\":\"medical\",\"priority\":\"red\"}"))
                    .replaceFirst("\\{\"id\":(\\d+).*", "$1");
            String mission = timed(desk, () -> centre.post("/cases/" + id + "/missions", "{\"unit\":\"" + n + "\"}"))
                    .replaceFirst("\\{\"id\":(\\d+).*", "$1");
            timed(desk, () -> centre.post("/missions/" + mission + "/steps", "{\"step\":\"departed\"}"));
            timed(switches, () -> centre.post("/../../track?alarm=sos&id=tracker-" + n, ""));
        };
        work.accept(0);
        desk.clear();
        switches.clear();
        var working = CompletableFuture.runAsync(() -> IntStream.range(1, VEHICLES)
                .takeWhile(n -> Instant.now().isBefore(end))
                .forEach(work));
        print("Fixes, from all vehicles at once", fleet.run(PHASE, UNPACED, VEHICLES, FixesBenchmark::track));
        working.join();
        Timings.print("  a case, a dispatch or a step", desk);
        Timings.print("  an emergency switch", switches);
    }

    private static String track(int vehicle) {
        long now = System.currentTimeMillis();
        // Round and round within a few kilometres of the station, at about 40 km/h.
        return get("/track?id=tracker-" + vehicle + "&lat=" + (40 + 0.02 * Math.sin(now / 200_000.0 + vehicle))
                + "&lon=29.01&speed=20&timestamp=" + now);
    }

    private static String get(String path) {
        return "GET " + path + " HTTP/1.1\r\nHost: centre\r\n\r\n";
    }

    private static String timed(List<Long> millis, Supplier<String> work) {
        long start = System.nanoTime();
        String result = work.get();
        millis.add((System.nanoTime() - start) / 1_000_000);
        return result;
    }

    private static void print(String name, Trackers.Tally tally) {
        System.out.printf(
                Locale.ROOT,
                "%-40s %,7.0f a second; %,d turned away, %,d failed%n",
                name,
                tally.perSecond(),
                tally.turnedAway(),
                tally.failed());
    }
}
