package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/** One centre in a small heap, under a random mix of work, meets fault after fault. Takes the number of rounds of kills. */
public final class FaultsBenchmark {
    private static final int HEAP_MEGABYTES = 256;
    private static final String KILL_DATABASE =
            "pid=$(head -1 disk/data/database/cluster/postmaster.pid); kill -9 $pid $(cat /proc/$pid/task/$pid/children)";

    private final Path folder = Files.createTempDirectory("faults");
    private final int port = RunningCentre.findFreePort();
    /** Only root can have a small disk of its own to fill. */
    private final boolean ownDisk =
            Shell.run(folder, "chmod 755 .. .; mkdir disk; mount -t tmpfs -o size=600m tmpfs disk");

    private RunningCentre centre = start();
    private final Mix mix = new Mix(centre, centre.address());

    private FaultsBenchmark() throws IOException, InterruptedException {}

    public static void main(String[] args) throws IOException, InterruptedException, SQLException {
        FaultsBenchmark run = new FaultsBenchmark();
        boolean sound;
        try {
            sound = run.meetFaults(args.length > 0 ? Integer.parseInt(args[0]) : 3);
        } finally {
            run.centre.close();
            Shell.run(run.folder, "umount disk");
        }
        System.exit(sound ? 0 : 1);
    }

    private boolean meetFaults(int rounds) throws IOException, InterruptedException, SQLException {
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            for (String victim : List.of("server", "database", "both")) {
                Thread.sleep(random.nextInt(2000, 4000));
                kill(victim);
            }
        }
        fillDisk();
        readSlowly();
        sendTooMuch();
        mix.stop();
        try (Connection database = centre.connect()) {
            return Audit.run(database, mix, centre);
        }
    }

    private RunningCentre start() throws IOException, InterruptedException {
        return new RunningCentre(folder.resolve("disk/data"), HEAP_MEGABYTES, port, Map.of());
    }

    /** A killed server is started again at once, as systemd would. */
    private void kill(String victim) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (!victim.equals("server")) {
            Shell.run(folder, KILL_DATABASE);
        }
        if (!victim.equals("database")) {
            centre.kill();
            centre = start();
        }
        mix.awaitAnswers();
        System.out.printf(
                Locale.ROOT, "Killed %s: working again after %.1f s%n", victim, (System.nanoTime() - start) / 1e9);
    }

    private void fillDisk() throws IOException, InterruptedException {
        if (!ownDisk) {
            System.out.println("The full disk is left out: it needs root");
            return;
        }
        Shell.run(folder, "cat /dev/zero >disk/filler");
        int status = 201;
        String answer = "";
        for (int n = 0; n < 5000 && status == 201; n++) {
            HttpResponse<String> response = send(
                    "/cases", "{\"reason\":\"other\",\"priority\":\"green\",\"note\":\"" + "x".repeat(9000) + "\"}");
            status = response.statusCode();
            answer = response.body();
        }
        Thread.sleep(5000);
        Files.delete(folder.resolve("disk/filler"));
        System.out.printf(
                Locale.ROOT,
                "Full disk: %d %s. Working again %.1f s after room was made%n",
                status,
                JsonMapper.shared().readTree(answer).path("code"),
                mix.awaitAnswers());
    }

    private void readSlowly() throws IOException, InterruptedException {
        double before = measurePace();
        List<Socket> consoles = new ArrayList<>();
        for (int n = 0; n < 20; n++) {
            Socket console = new Socket();
            console.setReceiveBufferSize(1024);
            console.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            console.getOutputStream()
                    .write(("GET /api/v1/events HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + centre.token()
                                    + "\r\n\r\n")
                            .getBytes(UTF_8));
            consoles.add(console);
        }
        try (Watcher watcher = new Watcher(centre.address(), centre.token())) {
            System.out.printf(
                    Locale.ROOT,
                    "Twenty consoles that never read: %.0f requests a second, against %.0f before. Another's longest silence: %.1f s%n",
                    measurePace(),
                    before,
                    watcher.takeLongestSilence());
        }
        for (Socket console : consoles) {
            console.close();
        }
    }

    private double measurePace() throws InterruptedException {
        long start = mix.answered.get();
        Thread.sleep(10_000);
        return (mix.answered.get() - start) / 10.0;
    }

    private void sendTooMuch() {
        Map<String, String> bodies = new TreeMap<>(Map.of(
                "/cases", "{\"note\":\"" + "x".repeat(1_200_000) + "\"}",
                "/regions", "{\"other\":" + "[".repeat(100_000),
                "/imports/stations", "id,name,lat,lon" + "\n".repeat(15_000_000)));
        bodies.forEach((path, body) -> Timings.time("Too much for " + path, () -> {
            HttpResponse<String> answer = send(path, body);
            System.out.println(answer.statusCode() + " "
                    + JsonMapper.shared().readTree(answer.body()).path("detail"));
            return answer;
        }));
    }

    private HttpResponse<String> send(String path, String body) {
        return centre.exchange("POST", path, body);
    }
}
