package org.hizir.server.dispatch.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hizir.base.Point;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;

/** Ranking in a centre that has no map. */
class AdviceTest extends CentreTest {
    private static Answer advice(long caseId) {
        return admin.get("/cases/" + caseId + "/candidates");
    }

    @Test
    void unitsAreRankedByStraightLineFromWhereTheyAreNow() {
        addUnits("A", "B", "C");
        track("B", new Point(40.009, 29.0), START);
        track("C", new Point(40.05, 29.0), START);
        long caseId = openCase("red");

        assertThat(advice(caseId).text("method")).isEqualTo("noMap");
        assertThat(advice(caseId).each("items", "unit")).containsExactly("B", "A", "C");
        String next = admin.get("/cases/" + caseId + "/candidates?limit=2").text("next");
        assertThat(admin.get("/cases/" + caseId + "/candidates?limit=2&cursor=" + next)
                        .each("items", "unit"))
                .containsExactly("C");
    }

    @Test
    void onlyUnitsOfAFittingKindAreProposed() {
        addUnits("A");
        admin.post(
                        "/units",
                        "id",
                        "N",
                        "name",
                        "Nakil",
                        "station",
                        "S",
                        "kind",
                        "transport",
                        "trackerKey",
                        "key-of-unit-N")
                .ok();
        long transfer = admin.post("/cases", "reason", "transfer", "priority", "green", "lat", 40.01, "lon", 29.0)
                .id();

        Answer emergency = advice(openCase("red"));

        assertThat(emergency.each("items", "unit")).containsExactly("A");
        assertThat(emergency.each("otherKinds", "unit")).containsExactly("N");
        assertThat(advice(transfer).each("items", "unit")).containsExactlyInAnyOrder("A", "N");
    }

    @Test
    void withNoneFreeItShowsWhoWillBeFreeSoonest() {
        addUnits("A", "B", "C", "D");
        send("A", openCase("red")).ok();
        step(send("B", openCase("red")).id(), "onScene").ok();
        admin.post("/missions/" + send("C", openCase("red")).id() + "/steps", "step", "atHospital", "hospital", "H")
                .ok();
        admin.put("/units/D/duty", "duty", "brokenDown", "reason", "Akü").ok();
        clock.advance(Duration.ofMinutes(10));

        Answer advice = advice(openCase("red"));

        assertThat(advice.each("items", "unit")).isEmpty();
        assertThat(advice.each("soonFree", "unit")).containsExactly("C", "B", "A");
        assertThat(advice.each("soonFree", "freeInSeconds")).startsWith("300", "1800");
    }

    @Test
    void freshnessComesFromTheFixAndNotFromTheStatus() {
        addUnits("A", "B");
        clock.advance(Duration.ofDays(3));
        track("A", STATION, clock.instant().minusSeconds(5));
        track("B", STATION, clock.instant().minus(Duration.ofMinutes(40)));
        step(send("B", openCase("red")).id(), "leftScene").ok();

        assertThat(admin.get("/units").each("items", "stale")).containsExactly("false", "true");
        assertThat(advice(openCase("red")).each("items", "stale")).containsExactly("false", "true");
    }
}
