package org.hizir.server.vehicles.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.telemetry.Reading;
import org.hizir.telemetry.radio.frame.CrewAction;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.frame.Order;
import org.hizir.telemetry.radio.polling.Work;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RadioTest extends CentreTest {
    /** A base station whose clock is years off. */
    private static final Instant BASE_TIME = Instant.parse("2001-01-01T00:00:00Z");

    private Client base = stranger;

    @BeforeEach
    void equipTwoUnits() {
        addUnits("A", "B");
        admin.put("/units/A/radio", "radioId", 1).ok();
        admin.put("/units/B/radio", "radioId", 2).ok();
        base = signInAs(Role.radio);
    }

    /** Returns the orders for A. */
    private List<Order> relay(Frame... frames) {
        List<Map<String, String>> heard = Stream.of(frames)
                .map(frame -> Map.of(
                        "time", BASE_TIME.toString(), "frame", HexFormat.of().formatHex(Frames.encode(frame))))
                .toList();
        JsonNode work = base.post("/radio/relays", "time", BASE_TIME.toString(), "heard", heard)
                .ok();
        return JsonMapper.shared()
                .treeToValue(work, Work.class)
                .vehicles()
                .get(0)
                .orders();
    }

    private static Frame action(int vehicle, CrewAction.Kind kind, long subject, int hospital, int ageSeconds) {
        return new Frame.Reply(
                vehicle, null, false, new CrewAction(kind, Frames.shorten(subject), hospital), ageSeconds);
    }

    private static List<String> listAlarms() {
        return admin.get("/vehicle-alarms").each("items", "kind");
    }

    @Test
    void idsAreUniqueAndEachRoleKeepsToItsPart() {
        admin.put("/units/B/radio", "radioId", 1).refused(409, "idTaken");
        admin.put("/units/B/radio", "radioId", 0).refused(400, "invalidFields");
        admin.put("/units/none/radio", "radioId", 3).refused(404, "notFound");
        base.get("/cases").refused(403, "forbidden");
        base.put("/units/A/radio", "radioId", 3).refused(403, "forbidden");
        signInAs(Role.supervisor)
                .post("/radio/relays", "time", START.toString())
                .refused(403, "forbidden");

        admin.delete("/units/B/radio").ok();
        assertThat(admin.get("/radio").each("radios", "unit")).containsExactly("A");
    }

    @Test
    void aReplyMovesTheUnitAndShowsBothEndsAlive() {
        relay(
                new Frame.Reply(1, new Reading(START, 40.001, 29.001, 50.0, 90.0), false, null, 0),
                new Frame.Reply(99, null, true, null, 0));

        assertThat(admin.get("/units/A").ok().at("/position/lat").asDouble()).isCloseTo(40.001, within(1e-5));
        assertThat(admin.get("/radio").ok().at("/radios/0/heardAt").asString()).isEqualTo(START.toString());
        assertThat(admin.get("/radio").each("bases", "alive")).containsExactly("true");
        clock.advance(Duration.ofMinutes(1));
        assertThat(admin.get("/radio").each("bases", "alive")).containsExactly("false");
    }

    @Test
    void aMissionGoesOutWithoutTheCallerAndSoDoesItsEnd() {
        long caseId = admin.post(
                        "/cases",
                        "reason",
                        "suicide",
                        "priority",
                        "red",
                        "phone",
                        "05320000000",
                        "note",
                        "Ayşe",
                        "address",
                        "Gül Sk. 3")
                .id();
        long mission = send("A", caseId).id();

        Order order = relay().get(0);
        assertThat(order.text()).matches("2026/\\d+ \\| KIRMIZI \\| Gül Sk. 3");
        assertThat(relay(Frame.Ack.of(1, order))).isEmpty();

        admin.post("/missions/" + mission + "/cancellation", "reason", "Vazgeçildi")
                .ok();
        assertThat(relay()).extracting(Order::kind).containsExactly(Order.OrderKind.missionEnded);
    }

    @Test
    void stepsKeepTheirTimesLandOnlyOnTheirOwnMissionAndMayBeRepeated() {
        long mission = send("A", openCase("red")).id();
        clock.advance(Duration.ofMinutes(10));
        Frame departed = action(1, CrewAction.Kind.departed, mission, 0, 540);

        relay(
                departed,
                departed,
                action(2, CrewAction.Kind.onScene, mission, 0, 0),
                action(1, CrewAction.Kind.onScene, mission + 1, 0, 0));

        assertThat(statusOfUnit("A")).isEqualTo("enRoute");
        assertThat(admin.get("/missions/" + mission).ok().at("/times/departed").asString())
                .isEqualTo(START.plusSeconds(60).toString());
        assertThat(relay()).extracting(Order::kind).containsExactly(Order.OrderKind.mission);
    }

    @Test
    void aMistypedHospitalDoesNotFreeTheUnitAndTheCrewIsToldOnce() {
        long mission = send("A", openCase("red")).id();
        Frame mistyped = action(1, CrewAction.Kind.leftScene, mission, CrewAction.codeOf("X"), 0);

        List<Order> orders = relay(action(1, CrewAction.Kind.onScene, mission, 0, 0), mistyped, mistyped);

        assertThat(statusOfUnit("A")).isEqualTo("onScene");
        assertThat(orders)
                .hasSize(2)
                .last()
                .satisfies(text -> assertThat(text.text()).contains("Hastane kodu tanınmadı"));
        relay(action(1, CrewAction.Kind.leftScene, mission, CrewAction.codeOf("h"), 1));
        assertThat(statusOfUnit("A")).isEqualTo("transporting");
    }

    @Test
    void onePressIsOneAlarmEvenIfHeardAgainAfterItWasCleared() {
        Frame press = action(1, CrewAction.Kind.emergency, 123, 0, 0);
        relay(press, press);
        assertThat(listAlarms()).containsExactly("emergency");
        String id = admin.get("/vehicle-alarms").each("items", "id").get(0);
        admin.post("/vehicle-alarms/" + id + "/clearance", "note", "Görüşüldü").ok();

        relay(press);
        assertThat(sql.list("select id from vehicle_alarms", row -> row.whole("id")))
                .hasSize(1);
        relay(action(1, CrewAction.Kind.emergency, 456, 0, 0));
        assertThat(sql.list("select id from vehicle_alarms", row -> row.whole("id")))
                .hasSize(2);
    }

    @Test
    void anUnacknowledgedMissionRaisesItsAlarmForAUnitWithOnlyARadio() {
        long mission = send("A", openCase("red")).id();
        clock.advance(Duration.ofSeconds(31));
        await().atMost(Duration.ofMinutes(1)).until(() -> listAlarms().contains("unacknowledged"));

        relay(action(1, CrewAction.Kind.acknowledged, mission, 0, 1));
        assertThat(admin.get("/missions/" + mission).text("acknowledgedAt"))
                .isEqualTo(START.plusSeconds(30).toString());
    }
}
