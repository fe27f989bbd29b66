package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A centre, a base station and a vehicle, each a process of its own. */
@Tag("slow")
class RadioEndToEndTest {
    private static final String HIZIR = "exec \"$HIZIR\" ";

    @TempDir
    Path folder;

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(2)).until(condition);
    }

    private static String equip(Launched centre) {
        centre.post("/stations", Map.of("id", "S", "name", "Merkez", "lat", 40, "lon", 29));
        centre.post("/hospitals", Map.of("id", "H1", "name", "Devlet", "lat", 40.02, "lon", 29));
        centre.post("/units", Map.of("id", "A", "name", "Ekip A", "station", "S", "trackerKey", "key-of-unit-A"));
        centre.put("/units/A/radio", Map.of("radioId", 7));
        centre.post("/users", Map.of("username", "base", "password", Launched.PASSWORD, "role", "radio"));
        return centre.post("/tokens", Map.of("username", "base", "password", Launched.PASSWORD))
                .get("token")
                .asString();
    }

    private Launched startBase(String token, String centre, String wiring) throws IOException {
        return new Launched(
                folder,
                "export HIZIR_RADIO_TOKEN='" + token + "'\n" + HIZIR + "radio base --centre " + centre
                        + " --data base --mission-interval 1 --idle-interval 1 --speech-share 10 " + wiring);
    }

    private Launched startVehicle(String wiring) throws IOException {
        return new Launched(
                folder, HIZIR + "radio vehicle --id 7 --gps gps --data cab " + wiring + " 0<>keys >>screen");
    }

    private void write(String file, String line) throws IOException {
        Files.writeString(folder.resolve(file), line + "\n", StandardOpenOption.APPEND);
    }

    private String screen() throws IOException {
        return Files.readString(folder.resolve("screen"));
    }

    @Test
    void aMissionRunsOverANoisyChannelAndThenOverSerialPortsThroughAnOutage() throws IOException {
        assumeTrue(Launched.run(folder, "command -v socat").exitCode() == 0, "socat is missing");
        Launched.run(folder, "mkfifo keys base.in base.out cab.in cab.out; touch gps screen");
        try (Launched centre = Launched.serve(folder, "", "")) {
            centre.signIn();
            String token = equip(centre);
            String mission = setOffOverAudio(centre, token);
            try (Launched cable =
                    new Launched(folder, "exec socat pty,raw,echo=0,link=base.tty pty,raw,echo=0,link=cab.tty")) {
                eventually(() ->
                        Files.exists(folder.resolve("cab.tty")) || !cable.log().isEmpty());
                carryOnOverSerial(centre, token, mission);
            }
        }
    }

    private String setOffOverAudio(Launched centre, String token) throws IOException {
        String pipes = "--rate " + NoisyAir.RATE + " --pcm-in END.in --pcm-out END.out";
        try (Launched base = startBase(token, centre.address().toString(), pipes.replace("END", "base"));
                Launched vehicle = startVehicle(pipes.replace("END", "cab"));
                NoisyAir ignored = new NoisyAir(folder, "base", "cab")) {
            String sentence = DateTimeFormatter.ofPattern(
                            "'$GNRMC,'HHmmss',A,4000.600,N,02900.000,E,20,90,'ddMMyy',,'", Locale.ROOT)
                    .format(Instant.now().atOffset(ZoneOffset.UTC));
            write("gps", sentence);
            long caseId = centre.post(
                            "/cases", Map.of("reason", "medical", "priority", "red", "address", "Iğdır Sokağı 3"))
                    .get("id")
                    .asLong();
            String mission = "/missions/"
                    + centre.post("/cases/" + caseId + "/missions", Map.of("unit", "A"))
                            .get("id");
            centre.post("/messages", Map.of("unit", "A", "text", "Şoför arka kapıya"));
            eventually(() ->
                    screen().contains("KIRMIZI | Iğdır Sokağı 3") && screen().contains("MESAJ: Şoför arka kapıya"));

            write("keys", "0\n1");
            eventually(() -> centre.get(mission).at("/times/departed").isString());
            assertThat(centre.get("/messages").at("/items/0/readAt").isString()).isTrue();
            assertThat(centre.get("/units/A").at("/position/lat").asDouble()).isCloseTo(40.01, within(1e-5));
            assertThat(screen()).containsOnlyOnce("GÖREV:").containsOnlyOnce("MESAJ:");
            assertThat(Launched.run(folder, "cat cab/*.nmea").out()).contains(sentence);
            assertThat(base.log() + vehicle.log()).doesNotContain("\tat ");
            return mission;
        }
    }

    private void carryOnOverSerial(Launched centre, String token, String mission) throws IOException {
        String baseWiring = "--no-rts --serial \"$PWD/base.tty\"";
        try (Launched vehicle = startVehicle("--no-rts --serial \"$PWD/cab.tty\"")) {
            // A server of our own that is no centre stands for the outage.
            HttpServer outage = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            outage.start();
            try (Launched base =
                    startBase(token, "http://localhost:" + outage.getAddress().getPort(), baseWiring)) {
                eventually(() -> screen().split("GÖREV:", -1).length == 3);
                write("keys", "2\n3\n3 h1\n9");
                eventually(() ->
                        screen().contains("aldı: Olay yerinden ayrılış") && screen().contains("aldı: ACİL DURUM"));
                assertThat(base.log()).contains("kept for it");
                base.kill();
            } finally {
                outage.stop(0);
            }
            assertThat(centre.get(mission).get("status").asString()).isEqualTo("enRoute");

            try (Launched base = startBase(token, centre.address().toString(), baseWiring)) {
                eventually(() -> screen().contains("Hastane: Devlet"));
                assertThat(centre.get(mission).get("status").asString()).isEqualTo("transporting");
                assertThat(centre.get("/vehicle-alarms").findValuesAsString("kind"))
                        .containsOnlyOnce("emergency");
                assertThat(base.log() + vehicle.log()).doesNotContain("\tat ");
            }
        }
    }
}
