package org.hizir.benchmarks;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Many clients at random work. Each repeats a request under one key until it is answered, and notes what was acknowledged. */
final class Mix {
    static final int UNITS = 12;
    private static final int THREADS = 6;
    private static final List<String> STEPS =
            List.of("departed", "onScene", "leftScene", "atHospital", "leftHospital", "atStation");

    private record Answer(int status, JsonNode body) {}

    /** What was acknowledged, by the query that lists what is stored. */
    final Map<String, Set<String>> acknowledged = new ConcurrentHashMap<>();

    final AtomicLong answered = new AtomicLong();
    final AtomicLong failures = new AtomicLong();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI centre;
    private final String token;
    private final List<CompletableFuture<Void>> workers;
    private final AtomicLong fixSeconds =
            new AtomicLong(Instant.now().minus(Duration.ofDays(3)).getEpochSecond());
    private volatile boolean stopped;

    Mix(RunningCentre first, URI centre) {
        this.centre = centre;
        token = first.token();
        first.post("/imports/stations", "id,name,lat,lon\nS,Merkez,40,29\n");
        first.post("/imports/hospitals", "id,name,lat,lon\nH0,Bir,40.01,29\nH1,İki,40.02,29\n");
        first.post(
                "/imports/units",
                IntStream.range(0, UNITS)
                        .mapToObj(n -> n + "," + n + ",S,tracker-" + n)
                        .collect(joining("\n", "id,name,station,tracker_key\n", "\n")));
        first.post("/incidents", "{\"name\":\"Deprem\",\"lat\":40,\"lon\":29}");
        Stream.of("H0", "H1").forEach(id -> first.send("PUT", "/hospitals/" + id + "/beds", "{\"free\":1000}"));
        workers = IntStream.range(0, THREADS)
                .mapToObj(seed ->
                        CompletableFuture.runAsync(() -> work(new Random(seed)), job -> new Thread(job).start()))
                .toList();
    }

    /** Returns once every request has had its answer. */
    void stop() {
        stopped = true;
        workers.forEach(CompletableFuture::join);
    }

    /** The seconds until requests are answered again. */
    double awaitAnswers() {
        long start = System.nanoTime();
        for (long until = answered.get() + 4L * THREADS; answered.get() < until; ) {
            LockSupport.parkNanos(10_000_000);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void work(Random random) {
        while (!stopped) {
            String mark = new UUID(random.nextLong(), random.nextLong()).toString();
            int unit = random.nextInt(UNITS);
            switch (random.nextInt(4)) {
                case 0 -> {
                    long second = fixSeconds.incrementAndGet();
                    note(
                            "select extract(epoch from time)::bigint::text from fixes",
                            Long.toString(second),
                            ask("GET", "/track?id=tracker-" + unit + "&lat=40&lon=29&timestamp=" + second, Map.of()));
                }
                case 1 -> dispatch(random, unit, mark);
                case 2 -> changeMission(random, unit, mark);
                default -> triage(random, unit, mark);
            }
        }
    }

    private void dispatch(Random random, int unit, String mark) {
        Answer opened = post(
                "/cases",
                Map.of(
                        "reason",
                        "medical",
                        "priority",
                        random.nextBoolean() ? "red" : "green",
                        "lat",
                        40,
                        "lon",
                        29,
                        "note",
                        mark));
        note("select note from cases where reason = 'medical'", mark, opened);
        String path = "/cases/" + opened.body().path("id");
        noteMission(post(path + "/missions", Map.of("unit", Integer.toString(unit), "divert", random.nextBoolean())));
        if (random.nextInt(8) == 0) {
            post(path + "/merger", Map.of("into", opened.body().path("id").asLong() - 1));
        }
        note(
                "select text from case_notes where kind = 'note'",
                mark,
                post(path + "/notes", Map.of("kind", "note", "text", mark)));
        if (random.nextInt(10) > 0) {
            post(path + "/closure", Map.of("closure", "other"));
        }
    }

    private void changeMission(Random random, int unit, String mark) {
        String mission = ask("GET", "/api/v1/units/" + unit, Map.of())
                .body()
                .path("mission")
                .asString("0");
        String step = STEPS.get(random.nextInt(STEPS.size()));
        switch (random.nextInt(8)) {
            case 0 -> post("/missions/" + mission + "/cancellation", Map.of("reason", mark));
            case 1 ->
                ask(
                        "PUT",
                        "/api/v1/units/" + unit + "/duty",
                        Map.of("duty", random.nextInt(5) == 0 ? "brokenDown" : "onDuty", "reason", mark));
            case 2 ->
                note(
                        "select text from messages",
                        mark,
                        post("/messages", Map.of("unit", Integer.toString(unit), "text", mark)));
            default ->
                note(
                        "select mission || step from mission_steps",
                        mission + step,
                        post("/missions/" + mission + "/steps", Map.of("step", step)));
        }
    }

    private void triage(Random random, int unit, String mark) {
        String tag = "T" + random.nextInt(300);
        String hospital = "H" + random.nextInt(2);
        note(
                "select signs ->> 'features' from assessments",
                mark,
                post("/incidents/1/casualties", Map.of("tag", tag, "rpm", random.nextInt(1, 13), "features", mark)));
        if (random.nextInt(4) == 0) {
            post("/scans", Map.of("tag", tag, "hospital", hospital));
        } else {
            noteMission(post(
                    "/incidents/1/transports",
                    Map.of("tag", tag, "unit", Integer.toString(unit), "hospital", hospital)));
        }
    }

    private void noteMission(Answer answer) {
        note(
                "select protocol_year || '/' || protocol_serial from missions",
                answer.body().path("protocolNumber").asString(""),
                answer);
    }

    private void note(String query, String mark, Answer answer) {
        if (answer.status() < 300) {
            acknowledged
                    .computeIfAbsent(query, first -> ConcurrentHashMap.newKeySet())
                    .add(mark);
        }
    }

    private Answer post(String path, Map<String, ?> body) {
        return ask("POST", "/api/v1" + path, body);
    }

    private Answer ask(String method, String path, Map<String, ?> body) {
        HttpRequest request = HttpRequest.newBuilder(centre.resolve(path))
                .timeout(Duration.ofSeconds(20))
                .headers(
                        "Authorization",
                        "Bearer " + token,
                        "Content-Type",
                        "application/json",
                        "Idempotency-Key",
                        UUID.randomUUID().toString())
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(
                                method.equals("GET") ? "" : JsonMapper.shared().writeValueAsString(body)))
                .build();
        while (true) {
            HttpResponse<String> answer = http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                    .exceptionally(lost -> null)
                    .join();
            if (answer != null && answer.statusCode() < 500) {
                answered.incrementAndGet();
                return new Answer(answer.statusCode(), JsonMapper.shared().readTree(answer.body()));
            }
            failures.addAndGet(answer != null && answer.statusCode() == 500 ? 1 : 0);
            LockSupport.parkNanos(200_000_000);
        }
    }
}
