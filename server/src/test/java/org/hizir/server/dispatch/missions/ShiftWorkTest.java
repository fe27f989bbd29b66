package org.hizir.server.dispatch.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ways in and out of dispatch other than a call and its mission. */
class ShiftWorkTest extends CentreTest {
    @BeforeEach
    void addFleet() {
        addUnits("A", "B");
    }

    @Test
    void mergingKeepsTheUnitsWordsAndWarningsOfBoth() {
        long duplicate = admin.post(
                        "/cases",
                        "reason",
                        "medical",
                        "priority",
                        "red",
                        "phone",
                        "05550000001",
                        "note",
                        "İki yaralı",
                        "forensic",
                        true)
                .id();
        long mission = send("A", duplicate).id();
        admin.post("/cases/" + duplicate + "/hazards", "kind", "waitForPolice").ok();
        admin.post("/cases/" + duplicate + "/notes", "kind", "adviceToCaller", "text", "Yaraya bastırın")
                .ok();
        clock.advance(Duration.ofSeconds(30));
        long kept = openCase("green");

        Answer merged = admin.post("/cases/" + duplicate + "/merger", "into", kept);

        assertThat(merged.body())
                .contains(
                        "\"priority\":\"red\"",
                        "\"status\":\"active\"",
                        "\"forensic\":true",
                        "[\"waitForPolice\"]",
                        "\"openedAt\":\"" + START);
        assertThat(admin.get("/missions/" + mission).text("case")).isEqualTo(Long.toString(kept));
        assertThat(admin.get("/cases/" + kept + "/notes").body()).contains("Yaraya bastırın", "İki yaralı");
        assertThat(admin.get("/cases/" + duplicate).text("closure")).isEqualTo("duplicate");
        admin.delete("/cases/" + duplicate + "/closure").refused(409, "alreadySettled");
    }

    @Test
    void anAddressesHazardReachesTheCrewUntilItIsLifted() {
        long hazard = admin.post("/hazards", "kind", "violence", "note", "Silahlı", "lat", 40.0102, "lon", 29)
                .id();
        long here = openCase("red");
        send("A", here).ok();
        Client crew = signInAs(Role.crew);

        assertThat(crew.get("/cases/" + here + "/hazards").each("items", "note"))
                .containsExactly("Silahlı");
        assertThat(admin.get("/cases/" + openCase("red", new Point(40.012, 29)))
                        .ok()
                        .get("hazards"))
                .isEmpty();
        admin.delete("/hazards/" + hazard).ok();
        assertThat(crew.get("/cases/" + here).ok().get("hazards")).isEmpty();
    }

    @Test
    void aCrewOpensACaseThatItMeetsAndIsOnItUnlessItIsBusy() {
        Client crew = signInAs(Role.crew);

        assertThat(crew.post("/cases", "reason", "medical", "priority", "green").text("status"))
                .isEqualTo("active");
        assertThat(statusOfUnit("A")).isEqualTo("onScene");
        assertThat(crew.post("/cases", "reason", "medical", "priority", "green").text("status"))
                .isEqualTo("waiting");
    }

    @Test
    void aCaseWithNoPhysicianAtADeskWaitsForOneToTakeIt() {
        long caseId = openCase("green");
        signInAs(Role.callTaker).post("/cases/" + caseId + "/hand-over").refused(409, "noPhysician");
        Client physician = signInAs(Role.physician);

        assertThat(physician
                        .post("/cases/" + caseId + "/hand-over", "physician", nameOf(physician))
                        .text("physician"))
                .isEqualTo(nameOf(physician));
    }

    @Test
    void aBookedTransferHomeBecomesACaseThatTheClerkDispatches() {
        Client clerk = signInAs(Role.clerk);
        Map<String, Object> details = Map.of(
                "reason",
                "transfer",
                "priority",
                "green",
                "destination",
                Map.of("address", "Lale Sokağı 3", "lat", 40.03, "lon", 29));
        clerk.post("/bookings", "details", details, "dueAt", START.plus(Duration.ofHours(2)))
                .ok();
        clerk.post("/bookings", "details", Map.of("reason", "transfer", "priority", "green"), "dueAt", START)
                .refused(400, "invalidFields");
        assertThat(clerk.get("/cases").each("items", "id")).isEmpty();

        clock.advance(Duration.ofMinutes(90));
        await().until(() -> clerk.get("/bookings").each("items", "state").equals(List.of("opened")));

        long mission = clerk.post(
                        "/cases/" + clerk.get("/bookings").each("items", "case").get(0) + "/missions", "unit", "A")
                .id();
        assertThat(step(mission, "leftScene").text("status")).isEqualTo("transporting");
        clerk.post("/cases/" + openCase("red") + "/missions", "unit", "B").refused(403, "notUrgent");
    }

    @Test
    void aTripNeedsApprovalAndKeepsTheUnitOffTheListUntilItIsBack() {
        Client crew = signInAs(Role.crew);
        String candidates = "/cases/" + openCase("red") + "/candidates";
        String trip = "/trips/" + crew.post("/trips", "purpose", "fuel").id();
        crew.post(trip + "/decision", "approved", true).refused(403, "forbidden");
        crew.post("/trips", "purpose", "repair").refused(409, "tripOpen");
        assertThat(admin.get(candidates).each("items", "unit")).contains("A");

        signInAs(Role.physician).post(trip + "/decision", "approved", true).ok();
        assertThat(admin.get(candidates).each("items", "unit")).containsExactly("B");

        crew.post(trip + "/return").ok();
        assertThat(statusOfUnit("A")).isEqualTo("available");
    }

    @Test
    void workFromPaperIsMarkedAndLeavesThePresentAlone() {
        long live = send("A", openCase("red")).id();
        Instant called = START.minus(Duration.ofHours(5));
        Map<String, Object> details = Map.of("reason", "medical", "priority", "red");

        Answer entered = admin.post(
                "/paper-cases",
                "time",
                called,
                "details",
                details,
                "missions",
                List.of(Map.of(
                        "unit",
                        "A",
                        "hospital",
                        "H",
                        "times",
                        Map.of(
                                "assigned",
                                called.plusSeconds(60),
                                "onScene",
                                called.plusSeconds(400),
                                "atHospital",
                                called.plusSeconds(1500)))));

        assertThat(entered.body())
                .contains("\"paper\":true", "\"closedAt\":\"" + called.plusSeconds(1500), "\"receivedAt\":\"" + START);
        assertThat(admin.get("/units/A").text("mission")).isEqualTo(Long.toString(live));
        assertThat(admin.get("/forms?case=" + entered.id()).each("items", "missionOver"))
                .containsExactly("true");
        admin.post(
                        "/paper-cases",
                        "time",
                        called,
                        "details",
                        details,
                        "missions",
                        List.of(Map.of(
                                "unit",
                                "A",
                                "times",
                                Map.of("assigned", called, "departed", START, "onScene", called))))
                .refused(409, "stepTimeMisfit");
        assertThat(admin.get("/cases?state=closed").each("items", "id")).hasSize(1);
    }

    @Test
    void theRosterTellsWhoWasWhereAndRefusesTwoPlacesAtOnce() {
        admin.upload("staff", "id,name\n1,Şule\n2,Irmak\n").ok();
        String roster =
                "person,unit,starts_at,ends_at\n1,A,01.03.2026 08:00,01.03.2026 20:00\n2,A,01.03.2026 20:00,02.03.2026 08:00\n";
        assertThat(admin.upload("shifts", roster + "1,B,01.03.2026 19:00,01.03.2026 23:00\n")
                        .refused(400, "badInput"))
                .contains("row 2, column starts_at: overlaps");

        signInAs(Role.clerk)
                .upload("shifts", roster + "1,B,02.03.2026 08:00,02.03.2026 20:00\n")
                .ok();

        assertThat(admin.get("/shifts?unit=A&from=2026-03-01T18:00:00Z&to=2026-03-01T19:00:00Z")
                        .each("items", "name"))
                .containsExactly("Irmak");
        assertThat(admin.get("/shifts?person=1&from=2026-03-01T00:00:00Z&to=2026-04-01T00:00:00Z")
                        .each("items", "unit"))
                .containsExactly("A", "B");
    }

    @Test
    void aHandoverListsWhatIsOpen() {
        long waiting = openCase("red");
        admin.put("/units/B/duty", "duty", "brokenDown", "reason", "Akü").ok();

        Answer handover = admin.post("/handovers", "note", "B serviste");

        assertThat(handover.body()).contains("\"waitingCases\":[" + waiting + "]", "\"unitsOut\":[\"B\"]");
        Client next = signInAs(Role.supervisor);
        assertThat(next.post("/handovers/" + handover.id() + "/acceptance").text("acceptedBy"))
                .isEqualTo(nameOf(next));
    }
}
