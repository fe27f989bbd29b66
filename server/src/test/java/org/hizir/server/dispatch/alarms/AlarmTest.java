package org.hizir.server.dispatch.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AlarmTest extends CentreTest {
    private static JsonNode timer() {
        return admin.get("/timers").ok().at("/items/0");
    }

    private static void assertRunning(String limit, int secondsFromNow) {
        assertThat(timer().get("limit").asString() + " " + timer().get("dueAt").asString())
                .isEqualTo(limit + " " + clock.instant().plusSeconds(secondsFromNow));
    }

    @Test
    void eachLimitRunsInItsTurn() {
        addUnits("A");
        Client physician = atReadyDesk(Role.physician);
        changePolicy("hospitalSeconds", 1200);
        long caseId = openCase("yellow");
        assertRunning("dispatch", 180);
        assertThat(timer().get("responsible").asString()).isEqualTo(nameOf(physician));

        long mission = send("A", caseId).id();
        assertRunning("departure", 60);
        step(mission, "departed").ok();
        assertRunning("scene", 600);
        carry(mission).ok();
        assertThat(timer().isMissingNode()).isTrue();
        step(mission, "atHospital").ok();
        assertRunning("hospital", 1200);
    }

    @Test
    void aCaseThatNoPhysicianTookAlarmsAndThenReachesTheSupervisor() {
        openCase("yellow");
        assertRunning("dispatch", 240);

        clock.advance(Duration.ofSeconds(241));
        await().until(() -> timer().hasNonNull("alarm"));
        assertThat(timer().at("/alarm/escalated").asBoolean()).isFalse();
        clock.advance(Duration.ofSeconds(61));
        await().until(() -> timer().at("/alarm/escalated").asBoolean());

        assertThat(admin.get("/journal?subject=alarm/" + timer().at("/alarm/id").asLong())
                        .each("items", "action"))
                .containsExactly("alarm.escalated", "alarm.raised");
    }

    @Test
    void anAcknowledgedAlarmStaysWithItsDesk() {
        openCase("yellow");
        clock.advance(Duration.ofSeconds(241));
        await().until(() -> timer().hasNonNull("alarm"));
        admin.post("/alarms/" + timer().at("/alarm/id").asLong() + "/acknowledgement", "note", "Ekip bekleniyor")
                .ok();
        openCase("red");

        clock.advance(Duration.ofSeconds(241));

        await().until(() -> admin.get("/timers").ok().at("/items/1/alarm").isObject());
        assertThat(timer().get("alarm").toString()).contains("\"escalated\":false", "\"acknowledgedBy\":\"admin\"");
    }
}
