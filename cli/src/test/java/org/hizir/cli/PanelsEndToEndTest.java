package org.hizir.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The paper's four programs, each in a process of its own, and Mosquitto's clients as any other maker's. */
@Tag("slow")
class PanelsEndToEndTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    @BeforeEach
    void prepare() throws IOException {
        assumeTrue(
                System.getenv("CI") != null
                        || Launched.run(
                                                folder,
                                                "PATH=$PATH:/usr/sbin; command -v mosquitto && command -v mosquitto_sub")
                                        .exitCode()
                                == 0,
                "Needs mosquitto and its clients");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.writeString(folder.resolve("track.csv"), "lat,lon\n40,29\n40.0011,29\n");
        assertThat(Files.writeString(folder.resolve("sign"), "#!/bin/sh\necho \"$1\" >>faces\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private static int findFreePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    /** A panel 55 m up a corridor, and a unit. Gives the sign-in of each, for Mosquitto's clients. */
    private List<JsonNode> register(Launched centre) throws IOException {
        centre.signIn();
        centre.post("/stations", Map.of("id", "S", "name", "Merkez", "lat", 40, "lon", 29));
        centre.post("/units", Map.of("id", "A", "name", "Acil 1", "station", "S", "trackerKey", "key-of-unit-A"));
        centre.put(
                "/corridors/E5",
                Map.of(
                        "geometry",
                        Map.of("type", "LineString", "coordinates", List.of(List.of(29, 40), List.of(29, 40.01)))));
        centre.post("/panels", Map.of("id", "P", "lat", 40.0005, "lon", 29, "routes", List.of("E5")));
        List<JsonNode> issued =
                List.of(centre.put("/devices/panel/P", Map.of()), centre.put("/devices/ambulance/A", Map.of()));
        Files.writeString(folder.resolve("panel.json"), issued.get(0).toString());
        Files.writeString(folder.resolve("ambulance.json"), issued.get(1).toString());
        return issued;
    }

    private static String signIn(JsonNode credentials) {
        return " -u " + credentials.get("username").asString() + " -P '"
                + credentials.get("password").asString() + "'";
    }

    private void driveBy(Launched centre, String broker) throws IOException {
        await().atMost(PATIENCE)
                .until(() -> centre.get("/panels")
                        .at("/items/0/display/state")
                        .asString("")
                        .equals("dark"));

        Result trip = Result.run(
                "panels",
                "ambulance",
                "--credentials",
                folder.resolve("ambulance.json").toString(),
                "--broker",
                broker,
                "--route",
                "E5",
                "--track",
                folder.resolve("track.csv").toString(),
                "--speed",
                "108",
                "--interval",
                "0.5");

        assertThat(trip.out().lines()).as(trip.err()).containsExactly("Routes: E5", "Taking E5", "Sent 9 of 9 fixes");
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(Files.readAllLines(folder.resolve("faces"))).containsExactly("dark", "ambulance", "dark");
            assertThat(centre.get("/units/A/positions").get("items")).hasSize(9);
            assertThat(centre.get("/lightings").at("/items/0/confirmedAt").isString())
                    .isTrue();
        });
    }

    @Test
    void overTheEmbeddedBrokerWithTls() throws IOException {
        int port = findFreePort();
        try (Launched centre = Launched.serve(folder, "", "--mqtt-tls-port " + port)) {
            List<JsonNode> issued = register(centre);
            try (InputStream authority =
                    centre.address().resolve("/hizir.crt").toURL().openStream()) {
                Files.writeString(
                        folder.resolve("ca.pem"),
                        "-----BEGIN CERTIFICATE-----\n"
                                + Base64.getMimeEncoder().encodeToString(authority.readAllBytes())
                                + "\n-----END CERTIFICATE-----\n");
            }
            String broker = "mqtts://localhost:" + port + "?ca=" + folder.resolve("ca.pem");
            try (Launched panel = new Launched(
                    folder,
                    "exec \"$HIZIR\" panels panel --credentials panel.json --program sign --broker '" + broker + "'")) {
                driveBy(centre, broker);
                assertThat(panel.output()).contains("ambulance");

                String client = " -h localhost -p " + port + " --cafile ca.pem";
                String own = "hizir/down/" + issued.get(0).get("username").asString() + "/#";
                centre.put("/panels/P/notice", Map.of("face", "test", "seconds", 600));
                for (String version : List.of("mqttv311", "mqttv5")) {
                    String listen = "mosquitto_sub -C 1 -W 20 -V " + version + client;
                    assertThat(Launched.run(folder, listen + signIn(issued.get(0)) + " -t '" + own + "'")
                                    .out())
                            .matches("[A-Za-z0-9+/=]{60,}\\n");
                    assertThat(Launched.run(folder, listen + " -t '" + own + "'")
                                    .err())
                            .contains("Connection");
                    for (String others : List.of(own, "#", "hizir/+/+/+")) {
                        Result refused = Launched.run(folder, listen + signIn(issued.get(1)) + " -t '" + others + "'");
                        assertThat(refused.out()).isEmpty();
                        assertThat(refused.err()).contains("denied");
                    }
                }
                String say = "mosquitto_pub -q 1 -V mqttv5" + client + signIn(issued.get(1));
                assertThat(Launched.run(
                                        folder,
                                        say + " -m x -t hizir/up/"
                                                + issued.get(0).get("username").asString() + "/PanelStatus")
                                .err())
                        .contains("Not authorized");
                String ownUp = " -t hizir/up/" + issued.get(1).get("username").asString() + "/GetRoutes";
                Launched.run(
                        folder, "head -c 1000000 /dev/zero | " + say + " -s" + ownUp + "; " + say + " -m x" + ownUp);
                await().atMost(PATIENCE)
                        .until(() -> centre.get("/broker")
                                .at("/dropped/0/reason")
                                .asString("")
                                .equals("malformed"));
            }
            assertThat(centre.log()).doesNotContain("\tat ");
        }
    }

    @Test
    void overMosquittoWhichStartsLateAndRestarts() throws IOException {
        int port = findFreePort();
        String broker = "mqtt://127.0.0.1:" + port;
        Files.copy(Path.of("../docs/mosquitto.acl"), folder.resolve("acl"));
        Files.writeString(
                folder.resolve("mosquitto.conf"),
                "listener " + port + " 127.0.0.1\npassword_file passwords\nacl_file acl\n");
        String startMosquitto = "PATH=$PATH:/usr/sbin; exec mosquitto -c mosquitto.conf";
        try (Launched centre = Launched.serve(folder, "HIZIR_MQTT_URL=mqtt://centre:s%40cret@127.0.0.1:" + port, "")) {
            String accounts = register(centre).stream()
                    .map(each -> each.get("username").asString() + ":"
                            + each.get("password").asString() + "\n")
                    .collect(joining());
            Files.writeString(folder.resolve("passwords"), "centre:s@cret\n" + accounts);
            Launched.run(folder, "mosquitto_passwd -U passwords && chmod a+r passwords");
            await().atMost(PATIENCE)
                    .until(() ->
                            centre.get("/broker").path("trouble").asString("").contains("cannot be reached"));
            JsonNode opened = centre.post("/cases", Map.of("reason", "medical", "priority", "red"));
            JsonNode mission = centre.post("/cases/" + opened.get("id") + "/missions", Map.of("unit", "A"));
            centre.post("/missions/" + mission.get("id") + "/steps", Map.of("step", "departed"));

            try (Launched panel = new Launched(
                    folder,
                    "exec \"$HIZIR\" panels panel --credentials panel.json --program sign --broker " + broker)) {
                try (Launched first = new Launched(folder, startMosquitto)) {
                    await().atMost(PATIENCE)
                            .until(() -> panel.log().contains("Connected")
                                    && centre.get("/broker").path("trouble").isNull());
                    first.kill();
                }
                try (Launched second = new Launched(folder, startMosquitto)) {
                    await().atMost(PATIENCE).until(() -> panel.log().split("Connected", -1).length > 2);
                    driveBy(centre, broker);
                    assertThat(second.log()).contains("u'centre'");
                }
            }
            assertThat(centre.log()).doesNotContain("cret");
        }
    }
}
