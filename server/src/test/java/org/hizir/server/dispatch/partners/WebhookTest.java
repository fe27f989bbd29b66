package org.hizir.server.dispatch.partners;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.Receiver;
import org.junit.jupiter.api.Test;

class WebhookTest extends CentreTest {
    @Test
    void signaturesAreThoseOfTheStandardWebhooksExample() {
        assertThat(Signatures.sign(
                        "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                        "msg_p5jXN8AQM9LWM0D4loKWxJek",
                        1614265330,
                        "{\"test\": 2432232314}".getBytes(UTF_8)))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void aNotificationIsRetriedUntilItArrivesAndShowsItsState() throws IOException {
        try (Receiver police = new Receiver()) {
            police.status = 500;
            admin.put("/partners/155", "name", "Emniyet", "kind", "police", "url", police.url())
                    .ok();
            long caseId = admin.post(
                            "/cases",
                            "reason",
                            "injury",
                            "priority",
                            "red",
                            "address",
                            "Lale Sokağı",
                            "note",
                            "Şeker hastası")
                    .id();
            String state = "/deliveries?subject=case/" + caseId;

            admin.post("/cases/" + caseId + "/notifications", "partner", "155", "message", "Bıçaklı kavga")
                    .ok();
            await().until(() ->
                    admin.get(state).ok().at("/items/0/lastError").asString("").equals("HTTP 500"));
            police.status = 204;
            clock.advance(Duration.ofSeconds(2));
            await().until(() -> admin.get(state).each("items", "state").equals(List.of("delivered")));

            assertThat(police.received)
                    .hasSize(2)
                    .extracting(Receiver.Webhook::id)
                    .containsOnly(police.received.get(0).id());
            Receiver.Webhook last = police.received.get(1);
            assertThat(last.signature())
                    .isEqualTo(Signatures.sign(
                            admin.get("/partners/155/secret").text("secret"),
                            last.id(),
                            last.timestamp(),
                            last.body().getBytes(UTF_8)));
            assertThat(last.json().toString())
                    .contains("Lale Sokağı", "Bıçaklı kavga")
                    .doesNotContain("Şeker");
        }
    }

    @Test
    void onlyAnAdministratorSeesAPartnersSecretAndWholeAddress() {
        admin.put("/partners/110", "name", "İtfaiye", "kind", "fire", "url", "http://127.0.0.1:9/hook?key=abc")
                .ok();
        Client supervisor = signInAs(Role.supervisor);

        assertThat(supervisor.get("/partners").body()).doesNotContain("abc", "whsec");
        supervisor.get("/partners/110/secret").refused(403, "forbidden");
        admin.put("/partners/x", "name", "x", "kind", "fire", "url", "file:///etc")
                .refused(400, "invalidFields");
    }

    @Test
    void anAgencySendsInACaseAndReadsNone() {
        Client agency = signInAs(Role.agency);

        long id = agency.post("/cases", "reason", "fire", "priority", "red", "address", "Lale Sokağı")
                .id();

        assertThat(statusOfCase(id)).isEqualTo("waiting");
        agency.get("/cases/" + id).refused(403, "forbidden");
        agency.post("/cases", "reason", "fire", "priority", "red", "metBy", "A").refused(403, "forbidden");
    }
}
