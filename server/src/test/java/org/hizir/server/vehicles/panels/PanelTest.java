package org.hizir.server.vehicles.panels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.MappedCentreTest;
import org.hizir.telemetry.mqtt.DeviceCredentials;
import org.hizir.telemetry.mqtt.DeviceLink;
import org.hizir.telemetry.mqtt.Envelopes;
import org.hizir.telemetry.mqtt.Face;
import org.hizir.telemetry.mqtt.MqttLink;
import org.hizir.telemetry.mqtt.PanelDevice;
import org.hizir.telemetry.mqtt.Payload;
import org.hizir.telemetry.mqtt.Topic;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The road runs north from the station up the west bank, over the near bridge, and south down the east bank. */
class PanelTest extends MappedCentreTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final List<AutoCloseable> devices = new ArrayList<>();
    private final Map<String, Face> faces = new ConcurrentHashMap<>();

    @AfterEach
    void unplug() throws Exception {
        for (AutoCloseable device : devices) {
            device.close();
        }
        worker.shutdownNow();
    }

    private static DeviceCredentials issue(String kind, String owner) {
        return JsonMapper.shared()
                .treeToValue(admin.put("/devices/" + kind + "/" + owner).ok(), DeviceCredentials.class);
    }

    private static DeviceCredentials register(String id, double lat, double lon, Integer bearing) {
        admin.post("/panels", "id", id, "lat", lat, "lon", lon, "bearing", bearing)
                .ok();
        return issue("panel", id);
    }

    private void plugIn(String id, DeviceCredentials credentials) {
        devices.add(new PanelDevice(
                broker,
                credentials,
                face -> {
                    faces.put(id, face);
                    return new Payload.PanelStatus(face, null);
                },
                trouble -> {},
                worker,
                System::nanoTime));
    }

    private void putUp(String id, double lat, double lon, Integer bearing) {
        plugIn(id, register(id, lat, lon, bearing));
    }

    private static JsonNode displayOf(String id) {
        return admin.get("/panels")
                .ok()
                .get("items")
                .valueStream()
                .filter(panel -> panel.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow()
                .path("display");
    }

    private void awaitFace(String id, Face face) {
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(faces).containsEntry(id, face);
            assertThat(displayOf(id).path("face").asString("")).isEqualTo(face.name());
            assertThat(displayOf(id).path("state").asString("")).isEqualTo(face == Face.dark ? "dark" : "lit");
        });
    }

    /** Up the west bank at 20 m/s. It set off a while ago, and the clock stands, so that no panel seems silent. */
    private static void drive(String unit, int fromMeters, int toMeters) {
        for (int meters = fromMeters; meters <= toMeters; meters += 100) {
            track(
                            unit,
                            "lat=" + (40 + meters / 111_195.0) + "&lon=29&speed=39&bearing=0&timestamp="
                                    + (START.getEpochSecond() - 80 + meters / 20))
                    .ok();
        }
    }

    private static long setOff(String unit, long caseId) {
        long mission = send(unit, caseId).id();
        drive(unit, 0, 0);
        step(mission, "departed").ok();
        return mission;
    }

    @Test
    void aMissionLightsItsOwnCarriagewayUntilItHasPassedAndTheHistorySaysSo() {
        addUnits("A");
        putUp("near", 40.004, 29.0001, 0);
        putUp("far", 40.018, 29.0001, 0);
        putUp("opposite", 40.004, 28.9999, 180);
        long mission = setOff("A", openCase("red", SCENE));
        awaitFace("near", Face.ambulance);
        awaitFace("far", Face.dark);

        drive("A", 100, 1000);
        awaitFace("near", Face.dark);
        awaitFace("far", Face.ambulance);
        admin.post("/missions/" + mission + "/cancellation", "reason", "Hasta kendi gitti")
                .ok();
        awaitFace("far", Face.dark);

        Answer history = admin.get("/lightings?mission=" + mission);
        assertThat(history.each("items", "panel")).containsExactly("far", "near");
        assertThat(history.ok().get("items"))
                .allMatch(spell -> spell.hasNonNull("confirmedAt") && spell.hasNonNull("darkAt"));
        assertThat(admin.get("/lightings?panel=opposite").each("items", "id")).isEmpty();
    }

    @Test
    void aPanelThatTwoNeedStaysLitForBoth() {
        addUnits("A", "B");
        putUp("P", 40.004, 29.0001, 0);
        long caseId = openCase("red", SCENE);
        long first = setOff("A", caseId);
        setOff("B", caseId);
        await().atMost(PATIENCE)
                .until(() -> admin.get("/lightings").each("items", "id").size() == 2);

        drive("A", 100, 600);
        await().atMost(PATIENCE)
                .until(() -> admin.get("/lightings?mission=" + first)
                        .ok()
                        .at("/items/0/darkAt")
                        .isString());
        awaitFace("P", Face.ambulance);
        drive("B", 100, 600);
        awaitFace("P", Face.dark);
    }

    @Test
    void theWayToHospitalLightsButNotAReturnOrARoutineTransfer() {
        addUnits("A", "B", "C");
        putUp("P", 40.004, 29.0001, 0);
        setOff(
                "A",
                admin.post("/cases", "reason", "transfer", "priority", "yellow", "lat", SCENE.lat(), "lon", SCENE.lon())
                        .id());
        admin.put("/stations/S", "name", "Merkez", "lat", 40.02, "lon", 29.0).ok();
        step(setOff("B", openCase("red", STATION)), "leftScene").ok();
        carry(setOff("C", openCase("yellow", STATION))).ok();

        awaitFace("P", Face.ambulance);
        assertThat(admin.get("/lightings").each("items", "vehicle")).containsExactly("C");
    }

    @Test
    void aNewRouteReleasesThePanelsOfTheOld() {
        addUnits("A");
        putUp("bridge", 40.02, 29.001, 90);
        putUp("beyond", 40.022, 29.0001, 0);
        setOff("A", openCase("red", SCENE));
        drive("A", 100, 1900);
        awaitFace("bridge", Face.ambulance);

        admin.put("/panel-settings", "mode", "predictive", "leadSeconds", 60, "warnings", false)
                .ok();
        admin.post(
                        "/map/marks",
                        "kind",
                        "closure",
                        "geometry",
                        admin.get("/map/stretch?through=40.02,29.001").ok())
                .ok();

        awaitFace("beyond", Face.ambulance);
        awaitFace("bridge", Face.dark);
    }

    @Test
    void aCommandThatThePanelNeverGetsIsUnconfirmedAndRaisesAnAlarm() {
        DeviceCredentials credentials = register("P", 40.004, 29, 0);
        admin.put("/panels/P/notice", "face", "test", "seconds", 600).ok();
        await().atMost(PATIENCE)
                .until(() -> displayOf("P").path("state").asString("").equals("unconfirmed"));
        assertThat(admin.get("/panel-alarms").each("items", "panel")).isEmpty();

        clock.advance(Duration.ofSeconds(6));
        await().atMost(PATIENCE)
                .until(() -> admin.get("/panel-alarms").each("items", "panel").equals(List.of("P")));

        plugIn("P", credentials);
        awaitFace("P", Face.test);
        assertThat(admin.get("/panel-alarms").each("items", "panel")).isEmpty();
    }

    @Test
    void aPanelGoesDarkWithItsLeaseAndStaysDarkWhenItComesBackLate() {
        DeviceCredentials credentials = register("P", 40.004, 29, 0);
        AtomicLong nanos = new AtomicLong();
        List<Face> shown = new CopyOnWriteArrayList<>();
        var panel = new PanelDevice(
                broker,
                credentials,
                face -> {
                    shown.add(face);
                    return new Payload.PanelStatus(face, null);
                },
                trouble -> {},
                worker,
                () -> nanos.addAndGet(Duration.ofSeconds(4).toNanos()));
        admin.put("/panels/P/notice", "face", "accident", "seconds", 60).ok();
        // Its clock races, so the lease runs out between two renewals.
        await().atMost(PATIENCE)
                .until(() ->
                        shown.contains(Face.accident) && shown.lastIndexOf(Face.dark) > shown.indexOf(Face.accident));
        panel.close();

        clock.advance(Duration.ofMinutes(10));
        await().atMost(PATIENCE)
                .until(() -> displayOf("P").path("state").asString("").equals("offline")
                        && displayOf("P").path("face").asString("").equals("dark"));
        plugIn("P", credentials);
        awaitFace("P", Face.dark);
    }

    @Test
    void anIdlePanelWarnsOfAnAccidentStraightAheadAndGivesWayToAnAmbulance() {
        addUnits("A");
        putUp("before", 40.004, 29.0001, 0);
        putUp("otherBank", 40.004, 29.002, 0);
        putUp("leaving", 40.004, 28.9999, 180);
        long accident = admin.post("/cases", "reason", "trafficAccident", "priority", "red", "lat", 40.012, "lon", 29.0)
                .id();
        awaitFace("before", Face.accident);

        setOff("A", accident);
        awaitFace("before", Face.ambulance);
        drive("A", 100, 600);
        awaitFace("before", Face.accident);
        assertThat(admin.get("/lightings").each("items", "panel")).containsOnly("before");

        admin.post("/cases/" + accident + "/closure", "closure", "other").ok();
        admin.post(
                        "/map/marks",
                        "kind",
                        "closure",
                        "geometry",
                        admin.get("/map/stretch?through=40.008,29 40.01,29".replace(" ", "%20"))
                                .ok())
                .ok();
        awaitFace("before", Face.closure);
    }

    @Test
    void aFireEngineChoosesACorridorAndGetsItsOwnSymbol() {
        admin.upload("corridors", "name,lat,lon\nBatı,40,29\nBatı,40.02,29\nTEM,,")
                .ok();
        admin.upload(
                        "panels",
                        "Adı\tEnlem\tBoylam\tGeçerli Olduğu Rota\tÖlçüm Mesafesi [km]\tYayın Süresi [sn]\nP\t40,004\t29,0001\t1, 2\t1,5\t130")
                .ok();
        assertThat(admin.get("/panels").ok().at("/items/0/routes").toString()).isEqualTo("[\"Batı\",\"TEM\"]");
        plugIn("P", issue("panel", "P"));
        List<Payload> heard = new CopyOnWriteArrayList<>();
        DeviceLink engine = new DeviceLink(broker, issue("fire", "F1"), heard::add, trouble -> {});
        devices.add(engine);
        engine.open();

        await().atMost(PATIENCE).until(() -> {
            engine.send(new Payload.SetRoute("Batı"));
            return heard.contains(new Payload.ListRoutes(List.of("Batı", "TEM"), "Batı"));
        });
        engine.send(new Payload.SendAmbulanceLocation(START, 40.0, 29.0, null, null));
        awaitFace("P", Face.fire);
        engine.send(new Payload.SetRoute(null));
        awaitFace("P", Face.dark);
    }

    @Test
    void whatCannotBeReadIsCountedAndHarmsNothing() {
        DeviceCredentials credentials = register("P", 40.004, 29, 0);
        plugIn("P", credentials);
        awaitFace("P", Face.dark);
        MqttLink raw = new MqttLink(
                broker.as(credentials.username(), credentials.password()),
                Topic.Way.down.prefix(credentials.username()) + "#",
                new MqttLink.Listener() {
                    @Override
                    public void hear(String topic, byte[] payload) {}

                    @Override
                    public void noteTrouble(String trouble) {}
                });
        devices.add(raw);
        raw.open();
        await().atMost(PATIENCE).until(() -> raw.findTrouble().isEmpty());
        var status = new Payload.PanelStatus(Face.dark, null);
        Topic topic = Topic.of(credentials.username(), status);
        byte[] sound = new Envelopes(credentials.key(), Clock.systemUTC()).seal(topic, status);

        for (byte[] message : List.of(
                "{".getBytes(UTF_8),
                new byte[20_000],
                new Envelopes(Envelopes.generateKey(), Clock.systemUTC()).seal(topic, status),
                sound,
                sound,
                new Envelopes(credentials.key(), Clock.offset(Clock.systemUTC(), Duration.ofMinutes(-10)))
                        .seal(topic, status))) {
            raw.publish(topic, message);
        }

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(admin.get("/broker").each("dropped", "reason"))
                        .containsOnly("malformed", "oversized", "undecryptable", "replayed", "stale"));
        admin.put("/panels/P/notice", "face", "test", "seconds", 10).ok();
        awaitFace("P", Face.test);
    }

    @Test
    void badRegistersAreRefusedByName() {
        assertThat(admin.upload("panels", "id,lat,lon,routes\nP,40,29,3").refused(400, "badInput"))
                .contains("row 2", "corridor number 3");
        assertThat(admin.upload("panels", "id,lat,lon,bearing\nP,40,29,400").refused(400, "badInput"))
                .contains("from 0 to 360");
        assertThat(admin.upload("corridors", "name,lat,lon\nE5,40,29").refused(400, "badInput"))
                .contains("needs 2 to");
        assertThat(admin.upload("corridors", "name\nD 100").refused(400, "badInput"))
                .contains("D-100");
        assertThat(admin.put("/devices/panel/nowhere").status()).isEqualTo(404);
        assertThat(signInAs(Role.callTaker).put("/devices/police/P1").status()).isEqualTo(403);
    }
}
