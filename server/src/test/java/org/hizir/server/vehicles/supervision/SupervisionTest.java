package org.hizir.server.vehicles.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules themselves are in SituationTest. */
class SupervisionTest extends MappedCentreTest {
    @BeforeEach
    void addUnit() {
        addUnits("A");
    }

    private static List<String> active() {
        return admin.get("/vehicle-alarms").each("items", "kind");
    }

    private static void awaitActive(String... kinds) {
        await().atMost(Duration.ofSeconds(40))
                .untilAsserted(() -> assertThat(active()).containsExactlyInAnyOrder(kinds));
    }

    /** A fix every 15 s, at so many thousandths of a degree (111 m) north of the station. */
    private static void drive(double lon, double... thousandths) {
        for (double north : thousandths) {
            clock.advance(Duration.ofSeconds(15));
            track("A", new Point(40 + north / 1000, lon), clock.instant()).ok();
        }
    }

    @Test
    void aFalseDepartureAlarmsOnceClearsItselfAndMarksItsStep() {
        drive(29, 0);
        long mission = send("A", openCase("red", new Point(40.015, 29))).id();
        step(mission, "departed").ok();

        drive(29, 0.1, 0, 0.3, 0, 0.2, 0, 0, 0.1);
        awaitActive("notMoving");
        drive(29, 2, 4, 6);
        awaitActive();
        step(mission, "onScene").ok();
        drive(29, 7);

        assertThat(admin.get("/vehicle-alarms?active=false").each("items", "kind"))
                .containsExactly("notMoving");
        assertThat(admin.get("/missions/" + mission + "/step-checks").each("items", "finding"))
                .containsExactly("contradicted", "contradicted");
    }

    @Test
    void aUnitOffItsRouteAlarmsAndOneAtItsGoalIsSuggestedToHaveArrived() {
        drive(29, 0);
        long mission = send("A", openCase("red", new Point(40.015, 29))).id();
        step(mission, "departed").ok();
        await().until(() -> sql.exists("select from planned_legs"));

        drive(28.994, 4, 6, 8);
        awaitActive("offRoute");
        drive(29, 12, 14.8, 15);

        awaitActive();
        assertThat(admin.get("/suggested-arrivals").body())
                .contains(
                        "\"step\":\"onScene\"", clock.instant().minusSeconds(15).toString());
    }

    @Test
    void anUnacknowledgedMissionTellsTheDispatcherUntilTheCrewAnswers() {
        Client crew = signInAs(Role.crew);
        long mission = send("A", openCase("red")).id();

        clock.advance(Duration.ofSeconds(31));
        awaitActive("unacknowledged");
        crew.post("/missions/" + mission + "/acknowledgement").ok();

        awaitActive();
    }

    @Test
    void anAlarmThatAPersonClearsIsNotRaisedAgainWhileItsCauseHolds() {
        drive(29, 0);
        clock.advance(Duration.ofMinutes(16));
        awaitActive("silent");

        admin.post(
                        "/vehicle-alarms/"
                                + admin.get("/vehicle-alarms")
                                        .each("items", "id")
                                        .get(0) + "/clearance",
                        "note",
                        "Cihaz serviste")
                .ok();
        drive(29, 0);

        await().atMost(Duration.ofSeconds(40)).until(() -> !sql.exists("select from vehicle_alarms where holds"));
        assertThat(admin.get("/vehicle-alarms?active=false").each("items", "clearedBy"))
                .containsExactly("admin");
    }

    @Test
    void anEmergencyFromAnyDeviceStandsUntilAPersonClearsIt() {
        Client crew = signInAs(Role.crew);
        track("A", "lat=0&lon=0&alarm=sos").ok();
        crew.post("/units/A/emergency", "time", "2041-01-01T00:00:00Z").ok();
        assertThat(active()).containsExactly("emergency");
        String clearance = "/vehicle-alarms/"
                + crew.get("/vehicle-alarms").each("items", "id").get(0) + "/clearance";
        crew.post(clearance).refused(403, "forbidden");

        admin.post(clearance).ok();

        assertThat(active()).isEmpty();
        assertThat(crew.post("/units/A/emergency").each("items", "kind")).containsExactly("emergency");
    }

    @Test
    void aMessageGetsItsReceiptsFromTheOtherSideOnly() {
        addUnits("B");
        Client crew = signInAs(Role.crew);
        String receipts = "/messages/"
                + admin.post("/messages", "unit", "A", "text", "Arka kapıdan girin")
                        .id() + "/receipts";
        crew.post(
                        "/messages/"
                                + admin.post("/messages", "unit", "B", "text", "x")
                                        .id() + "/receipts",
                        "state",
                        "read")
                .refused(403, "forbidden");
        admin.post(receipts, "state", "read").refused(403, "forbidden");

        crew.post(receipts, "state", "delivered").ok();
        clock.advance(Duration.ofSeconds(5));
        Answer read = crew.post(receipts, "state", "read");

        assertThat(read.text("deliveredAt") + " " + read.text("readAt")).isEqualTo(START + " " + START.plusSeconds(5));
        assertThat(crew.get("/messages").each("items", "text")).containsExactly("Arka kapıdan girin");
    }
}
