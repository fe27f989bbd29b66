package org.hizir.server.dispatch.missions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.Events;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MissionLifeTest extends CentreTest {
    @BeforeEach
    void addFleet() {
        addUnits("A", "B", "C");
    }

    @Test
    void aPatientIsCarriedAndEachStepIsTimed() {
        long caseId = openCase("red");
        long mission = send("A", caseId).id();
        assertThat(statusOfCase(caseId)).isEqualTo("active");

        List<String> statuses = new ArrayList<>();
        for (Step step : Step.values()) {
            clock.advance(Duration.ofMinutes(1));
            (step == Step.leftScene ? carry(mission) : step(mission, step.name())).ok();
            statuses.add(statusOfUnit("A") + "/" + statusOfCase(caseId));
        }

        assertThat(statuses)
                .containsExactly(
                        "enRoute/active",
                        "onScene/active",
                        "transporting/active",
                        "atHospital/active",
                        "returning/closed",
                        "available/closed");
        JsonNode done = admin.get("/missions/" + mission).ok();
        assertThat(done.get("times").valueStream().map(JsonNode::asString))
                .containsExactlyElementsOf(IntStream.rangeClosed(0, 6)
                        .mapToObj(n -> START.plusSeconds(60L * n).toString())
                        .toList());
        assertThat(done.get("ending").asString()).isEqualTo("completed");
        assertThat(done.get("hospital").asString()).isEqualTo("H");
    }

    @Test
    void aUnitThatTreatedOnTheSpotIsFreeAndANewMissionEndsTheOld() {
        long first = send("A", openCase("red")).id();
        step(first, "leftScene").ok();
        long next = openCase("green");
        assertThat(admin.get("/cases/" + next + "/candidates").each("items", "unit"))
                .contains("A");

        send("A", next).ok();

        assertThat(admin.get("/missions/" + first).text("ending")).isEqualTo("reassigned");
        assertThat(statusOfUnit("A")).isEqualTo("assigned");
    }

    @Test
    void aMisspeltHospitalFieldDoesNotFreeAUnitWithAPatientAboard() {
        long mission = send("A", openCase("red")).id();

        Answer answer = admin.post("/missions/" + mission + "/steps", "step", "leftScene", "hospitalId", "H");

        assertThat(answer.refused(400, "invalidFields")).isEqualTo("hospitalId is not a field of this request");
        assertThat(statusOfUnit("A")).isEqualTo("assigned");
    }

    @Test
    void aCaseStaysOpenUntilItsLastUnitIsDone() {
        long caseId = openCase("red");
        long a = send("A", caseId).id();
        long b = send("B", caseId).id();

        step(a, "leftScene").ok();
        assertThat(statusOfCase(caseId)).isEqualTo("active");
        step(b, "leftScene").ok();
        assertThat(admin.get("/cases/" + caseId).text("closure")).isEqualTo("completed");
    }

    @Test
    void aUnitThatGoesHomeWithoutReachingThePatientLeavesTheCaseInTheQueue() {
        long caseId = openCase("red");
        long other = send("B", caseId).id();
        step(send("A", caseId).id(), "atStation").ok();
        step(other, "leftScene").ok();

        assertThat(statusOfCase(caseId)).isEqualTo("waiting");
    }

    @Test
    void aUnitThatTurnsUpAtAHospitalIsOnItsCaseAgain() {
        long caseId = openCase("red");
        long mission = send("A", caseId).id();
        step(mission, "leftScene").ok();

        admin.post("/missions/" + mission + "/steps", "step", "atHospital", "hospital", "H")
                .ok();

        assertThat(statusOfCase(caseId)).isEqualTo("active");
        send("A", openCase("red")).refused(409, "unitBusy");
    }

    @Test
    void closingACaseReleasesTheUnitsOnItAndNotOneThatHasMovedOn() {
        long caseId = openCase("yellow");
        step(send("A", caseId).id(), "onScene").ok();
        step(send("B", caseId).id(), "onScene").ok();
        step(send("C", caseId).id(), "leftScene").ok();
        long other = openCase("red");
        send("C", other).ok();

        try (Events secondConsole = Events.opened(signInAs(Role.callTaker))) {
            admin.post("/cases/" + caseId + "/closure", "closure", "falseAlarm").ok();

            assertThat(secondConsole.nextChanges(3)).endsWith("case.closed case/" + caseId);
        }
        assertThat(admin.get("/units").each("items", "status")).containsExactly("available", "available", "assigned");
        assertThat(statusOfCase(other)).isEqualTo("active");
    }

    @Test
    void aCaseCannotBeClosedWithItsPatientAboard() {
        long caseId = openCase("red");
        carry(send("A", caseId).id()).ok();
        send("B", caseId).ok();

        admin.post("/cases/" + caseId + "/closure", "closure", "completed").refused(409, "patientAboard");

        assertThat(statusOfUnit("B")).isEqualTo("assigned");
    }

    @Test
    void aClosedCaseTakesNoUnitUntilItIsReopened() {
        long caseId = openCase("red");
        admin.post("/cases/" + caseId + "/closure", "closure", "duplicate").ok();

        send("A", caseId).refused(409, "caseClosed");
        assertThat(admin.delete("/cases/" + caseId + "/closure").text("status")).isEqualTo("waiting");
        send("A", caseId).ok();
    }

    @Test
    void cancellingTheLastMissionPutsTheCaseBackInTheQueue() {
        long caseId = openCase("red");
        long a = send("A", caseId).id();
        long b = send("B", caseId).id();

        admin.post("/missions/" + a + "/cancellation", "reason", "Bir ekip yeter")
                .ok();
        assertThat(statusOfCase(caseId)).isEqualTo("active");
        admin.post("/missions/" + b + "/cancellation", "reason", "Yol kapalı").ok();

        assertThat(statusOfCase(caseId)).isEqualTo("waiting");
        assertThat(statusOfUnit("B")).isEqualTo("available");
        step(b, "departed").refused(409, "missionEnded");
    }

    @Test
    void aUnitIsDivertedOnlyToAWorseCaseAndOnlyWithNobodyAboard() {
        long lesser = openCase("yellow");
        long first = send("A", lesser).id();
        carry(send("B", openCase("green")).id()).ok();
        long worse = openCase("red");
        assertThat(admin.get("/cases/" + worse + "/candidates").each("divertible", "unit"))
                .containsExactly("A");

        send("A", worse).refused(409, "unitBusy");
        admin.post("/cases/" + openCase("yellow") + "/missions", "unit", "A", "divert", true)
                .refused(409, "notWorse");
        admin.post("/cases/" + worse + "/missions", "unit", "B", "divert", true).refused(409, "patientAboard");
        admin.post("/cases/" + worse + "/missions", "unit", "A", "divert", true).ok();

        assertThat(statusOfCase(lesser)).isEqualTo("waiting");
        assertThat(admin.get("/missions/" + first).text("ending")).isEqualTo("diverted");
    }

    @Test
    void aUnitThatWentOffDutyWhileSelectedIsRefusedWithTheReason() {
        long caseId = openCase("red");
        assertThat(admin.get("/cases/" + caseId + "/candidates").each("items", "unit"))
                .contains("A");
        admin.put("/units/A/duty", "duty", "offDuty", "reason", "Şoför hastalandı")
                .ok();

        assertThat(send("A", caseId).refused(409, "unitOffDuty")).contains("Şoför hastalandı");

        assertThat(statusOfCase(caseId)).isEqualTo("waiting");
    }

    @Test
    void aBreakdownAsksForAnotherUnitEvenAfterTheOthersHaveFinished() {
        long caseId = openCase("red");
        carry(send("A", caseId).id()).ok();
        long b = send("B", caseId).id();
        admin.put("/units/A/duty", "duty", "offDuty", "reason", "Nöbet bitti").refused(409, "unitBusy");

        admin.put("/units/A/duty", "duty", "brokenDown", "reason", "Lastik patladı")
                .ok();
        step(b, "leftScene").ok();

        assertThat(statusOfCase(caseId)).isEqualTo("waiting");
        assertThat(statusOfUnit("A")).isEqualTo("brokenDown");
    }

    @Test
    void aLateStepFillsItsGapAndNeverMovesTheStateBack() {
        long mission = send("A", openCase("red")).id();
        clock.advance(Duration.ofMinutes(10));
        step(mission, "onScene").ok();
        String steps = "/missions/" + mission + "/steps";

        step(mission, "departed").refused(409, "stepBackwards");
        admin.post(steps, "step", "departed", "time", START.plusSeconds(601)).refused(409, "stepTimeMisfit");
        admin.post(steps, "step", "departed", "time", START.minusSeconds(1)).refused(409, "stepTimeMisfit");
        JsonNode filled = admin.post(steps, "step", "departed", "time", START.plusSeconds(45))
                .ok();

        assertThat(filled.at("/times/departed").asString()).isEqualTo("2026-03-01T09:30:45Z");
        assertThat(filled.at("/received/departed").asString()).isEqualTo("2026-03-01T09:40:00Z");
        assertThat(statusOfUnit("A")).isEqualTo("onScene");
    }

    @Test
    void aLateStepOfAnEndedMissionLeavesTheUnitOnItsNewOne() {
        long first = send("A", openCase("red")).id();
        clock.advance(Duration.ofMinutes(10));
        step(first, "leftScene").ok();
        clock.advance(Duration.ofMinutes(10));
        long second = send("A", openCase("red")).id();

        admin.post("/missions/" + first + "/steps", "step", "atStation", "time", START.plusSeconds(900))
                .ok();

        assertThat(admin.get("/units/A").ok().get("mission").asLong()).isEqualTo(second);
        assertThat(statusOfUnit("A")).isEqualTo("assigned");
    }

    @Test
    void aCallTakerSendsUnitsOnlyToUrgentCases() {
        Client taker = signInAs(Role.callTaker);
        long accident = taker.post("/cases", "reason", "trafficAccident", "priority", "yellow")
                .id();

        taker.post("/cases/" + openCase("yellow") + "/missions", "unit", "A").refused(403, "notUrgent");
        taker.post("/cases/" + openCase("red") + "/missions", "unit", "A").ok();
        taker.post("/cases/" + accident + "/missions", "unit", "B").ok();
    }
}
