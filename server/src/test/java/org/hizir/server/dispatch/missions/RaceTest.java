package org.hizir.server.dispatch.missions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RaceTest extends CentreTest {
    @Test
    void ofEightDispatchersWhoReachForOneUnitOneGetsIt() {
        addUnits("A");
        List<Long> cases = Stream.generate(() -> openCase("red")).limit(8).toList();

        List<Answer> answers = atOnce(8, n -> send("A", cases.get(n)));

        assertThat(answers.stream().map(Answer::status).sorted())
                .containsExactly(201, 409, 409, 409, 409, 409, 409, 409);
        assertThat(admin.get("/cases").each("items", "status")).containsOnlyOnce("active");
    }

    @Test
    void theDatabaseItselfRefusesASecondOpenMission() {
        addUnits("A");
        send("A", openCase("red")).ok();

        assertThatThrownBy(() -> sql.update("""
                        insert into missions (protocol_year, protocol_serial, case_id, unit, assigned_at, received_at, assigned_by)
                        select 2026, 99, case_id, unit, now(), now(), 'x' from missions""")).hasMessageContaining("one_open_mission_per_unit");
    }

    @Test
    void protocolNumbersHaveNoGapsWhateverIsRefused() {
        addUnits("0", "1", "2", "3", "4");
        long caseId = openCase("red");

        atOnce(15, n -> send(Integer.toString(n % 5), caseId));

        assertThat(admin.get("/missions").each("items", "protocolNumber"))
                .containsExactly("2026/5", "2026/4", "2026/3", "2026/2", "2026/1");
    }

    @Test
    void protocolNumbersStartAgainAtTheCentresNewYear() {
        addUnits("A", "B");
        clock.set(Instant.parse("2026-12-31T20:59:59Z"));
        long caseId = openCase("red");

        assertThat(send("A", caseId).text("protocolNumber")).isEqualTo("2026/1");
        clock.advance(Duration.ofSeconds(1));
        assertThat(send("B", caseId).text("protocolNumber")).isEqualTo("2027/1");
    }

    @Test
    void noMixOfChangesLosesACaseOrStrandsAUnit() {
        addUnits("0", "1", "2", "3");
        List<Long> cases = Stream.of("red", "red", "yellow", "yellow", "green", "green")
                .map(CentreTest::openCase)
                .toList();

        // Alone, the mix is the same on every run, so it can be shown to reach each ending. Threads cannot promise
        // that.
        changeAtRandom(new Random(4), 500, cases);
        assertThat(admin.get("/missions?limit=1000").each("items", "ending"))
                .contains("completed", "cancelled", "caseClosed");

        atOnce(4, thread -> changeAtRandom(new Random(thread), 60, cases));

        List<JsonNode> working = admin.get("/units")
                .ok()
                .get("items")
                .valueStream()
                .filter(unit ->
                        UnitStatus.valueOf(unit.get("status").asString()).isOnCase())
                .toList();
        for (long caseId : cases) {
            boolean attended =
                    working.stream().anyMatch(unit -> unit.get("case").asLong() == caseId);
            assertThat(statusOfCase(caseId)).isNotEqualTo(attended ? "closed" : "active");
        }
        assertThat(
                        sql.exists(
                                "select from missions join units on units.id = unit where ended_at is null and duty <> 'onDuty'"))
                .isFalse();
        assertThat(admin.get("/journal/verification").ok().get("firstBroken").isNull())
                .isTrue();
    }

    private static Answer changeAtRandom(Random random, int times, List<Long> cases) {
        Answer answer = null;
        for (int n = 0; n < times; n++) {
            answer = changeSomething(
                    random, Integer.toString(random.nextInt(4)), cases.get(random.nextInt(cases.size())));
            assertThat(answer.status()).as(answer.body()).isIn(200, 201, 404, 409);
        }
        return answer;
    }

    private static Answer changeSomething(Random random, String unit, long caseId) {
        long mission = admin.get("/units/" + unit).ok().get("mission").asLong(0);
        return switch (random.nextInt(12)) {
            case 0, 1, 2, 3 ->
                admin.post("/cases/" + caseId + "/missions", "unit", unit, "divert", random.nextBoolean());
            case 4, 5 ->
                step(mission, List.of(Step.values()).get(random.nextInt(6)).name());
            case 6 -> random.nextBoolean() ? carry(mission) : step(mission, "atStation");
            case 7 -> admin.post("/missions/" + mission + "/cancellation", "reason", "x");
            case 8 -> admin.post("/cases/" + caseId + "/closure", "closure", "other");
            case 9, 10 -> admin.delete("/cases/" + caseId + "/closure");
            default ->
                admin.put(
                        "/units/" + unit + "/duty",
                        "duty",
                        List.of("onDuty", "onDuty", "onDuty", "offDuty", "brokenDown")
                                .get(random.nextInt(5)),
                        "reason",
                        "x");
        };
    }
}
