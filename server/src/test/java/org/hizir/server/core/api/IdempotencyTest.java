package org.hizir.server.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Test;

class IdempotencyTest extends CentreTest {
    private final Client keyed = admin.with("Idempotency-Key", "one");

    @Test
    void aRequestSentManyTimesAtOnceChangesThingsOnce() {
        List<Answer> answers =
                atOnce(6, n -> keyed.post("/cases", "reason", "medical", "priority", "red", "note", "göğüs ağrısı"));

        assertThat(answers).extracting(Answer::status).containsOnly(201);
        assertThat(answers).extracting(Answer::body).containsOnly(answers.get(0).body());
        assertThat(answers.get(5).text("note")).isEqualTo("göğüs ağrısı");
        assertThat(admin.get("/cases").each("items", "id")).hasSize(1);
        assertThat(admin.get("/journal?subject=case/" + answers.get(0).id()).each("items", "actor"))
                .containsExactly("admin");
    }

    @Test
    void aRefusalStandsEvenWhenTheRequestCouldNowSucceed() {
        addUnits("A");
        long mission = send("A", openCase("red")).id();
        String path = "/cases/" + openCase("red") + "/missions";
        keyed.post(path, "unit", "A").refused(409, "unitBusy");
        step(mission, "leftScene").ok();

        keyed.post(path, "unit", "A").refused(409, "unitBusy");

        assertThat(statusOfUnit("A")).isEqualTo("returning");
    }

    @Test
    void aDifferentRequestIsNotSwallowedAsARepeat() {
        keyed.post("/cases", "reason", "medical", "priority", "green").ok();

        keyed.post("/cases", "reason", "medical", "priority", "red").refused(409, "keyReused");
    }

    @Test
    void keysBelongToTheirSender() {
        long first =
                keyed.post("/cases", "reason", "medical", "priority", "red").id();

        Client other = signInAs(Role.callTaker).with("Idempotency-Key", "one");

        assertThat(other.post("/cases", "reason", "medical", "priority", "red").id())
                .isNotEqualTo(first);
    }
}
