package org.hizir.server.dispatch.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.roles.Role;
import org.hizir.server.dispatch.partners.Signatures;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.Receiver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Calls that an exchange reports by webhook. {@link SipTest} has those that come by SIP. */
class SwitchboardTest extends CentreTest {
    private static final String AYSE = "0555 000 00 01";
    private static final String BARAN = "0555 000 00 02";

    private String secret;

    @BeforeEach
    void addExchange() {
        admin.put("/partners/pbx", "name", "Santral", "kind", "exchange").ok();
        secret = admin.get("/partners/pbx/secret").text("secret");
    }

    private Answer report(long timestamp, Map<String, String> event) {
        String body = JsonMapper.shared().writeValueAsString(event);
        return stranger.with("webhook-id", "1")
                .with("webhook-timestamp", Long.toString(timestamp))
                .with("webhook-signature", Signatures.sign(secret, "1", timestamp, body.getBytes(UTF_8)))
                .request("POST", "/api/v1/exchange/events", body);
    }

    private Answer report(Map<String, String> event) {
        return report(Instant.now().getEpochSecond(), event);
    }

    private long ring(String callId, String caller) {
        return report(Map.of("type", "call.arrived", "callId", callId, "caller", caller))
                .ok()
                .get("call")
                .asLong();
    }

    private static String field(long call, String name) {
        return admin.get("/calls/" + call).ok().get(name).asString("");
    }

    private static void finish(Client desk, long call) {
        desk.post("/calls/" + call + "/ending", "outcome", "advice").ok();
    }

    @Test
    void callsAreSpreadEvenlyAndWaitWhenNoDeskIsFree() {
        List<Client> desks =
                List.of(atReadyDesk(Role.callTaker), atReadyDesk(Role.callTaker), atReadyDesk(Role.callTaker));
        atReadyDesk(Role.physician);
        for (int n = 0; n < 6; n++) {
            long call = ring("turn" + n, AYSE);
            assertThat(field(call, "desk")).isEqualTo(nameOf(desks.get(n % 3)));
            finish(desks.get(n % 3), call);
        }
        List<Long> rush = atOnce(5, n -> report(Map.of("type", "call.arrived", "callId", "rush" + n))).stream()
                .map(answer -> answer.ok().get("call").asLong())
                .sorted()
                .toList();
        assertThat(admin.get("/calls?list=live").each("items", "state"))
                .containsExactly("ringing", "ringing", "ringing", "queued", "queued");

        finish(desks.get(1), rush.get(1));

        assertThat(field(rush.get(3), "desk")).isEqualTo(nameOf(desks.get(1)));
    }

    @Test
    void aCallThatIsNotTakenGoesOnTheCallBackListAndItsDeskStaysAway() {
        Client desk = atReadyDesk(Role.callTaker);
        long call = ring("one", AYSE);

        clock.advance(Duration.ofSeconds(11));

        await().until(() ->
                admin.get("/calls?list=callBack").each("items", "id").equals(List.of(Long.toString(call))));
        assertThat(desk.put("/desk/renewal").text("ready")).isEqualTo("false");
    }

    @Test
    void readinessLapsesUnlessItIsRenewed() {
        Client dead = atReadyDesk(Role.callTaker);
        Client open = atReadyDesk(Role.callTaker);
        clock.advance(Duration.ofSeconds(40));
        open.put("/desk/renewal").ok();
        clock.advance(Duration.ofSeconds(40));

        assertThat(field(ring("one", AYSE), "desk")).isEqualTo(nameOf(open));
        assertThat(dead.get("/desk").text("ready")).isEqualTo("false");
    }

    @Test
    void aCallGivenUpIsCalledBackUntilSomeoneAnswers() throws IOException {
        try (Receiver exchange = new Receiver()) {
            admin.put("/partners/pbx", "name", "Santral", "kind", "exchange", "url", exchange.url())
                    .ok();
            long call = ring("one", AYSE);
            report(Map.of("type", "call.ended", "callId", "one", "recording", "rec/1.wav"))
                    .ok();
            assertThat(field(call, "recording")).isEqualTo("rec/1.wav");
            Client desk = atReadyDesk(Role.callTaker);

            long first = desk.post("/calls/" + call + "/call-back").id();
            await().until(() -> exchange.received.size() == 1);
            assertThat(exchange.received.get(0).json().toString()).contains("call.callBack", "+905550000001");
            desk.post("/calls/" + first + "/ending", "outcome", "noAnswer").ok();
            assertThat(admin.get("/calls?list=callBack").each("items", "phone")).containsExactly("+905550000001");

            long second = desk.post("/calls/" + first + "/call-back").id();
            desk.post("/calls/" + second + "/three-way", "to", "0555 000 00 02").ok();
            finish(desk, second);
            assertThat(admin.get("/calls?list=callBack").each("items", "phone")).isEmpty();
        }
    }

    @Test
    void aRequestThatTheExchangeMissedIsNotSentLate() throws IOException {
        Client desk = atReadyDesk(Role.callTaker);
        long call = ring("one", AYSE);
        desk.post("/calls/" + call + "/transfer", "to", "201").refused(409, "noExchange");
        try (Receiver exchange = new Receiver()) {
            exchange.status = 503;
            admin.put("/partners/pbx", "name", "Santral", "kind", "exchange", "url", exchange.url())
                    .ok();
            desk.post("/calls/" + call + "/transfer", "to", "sip:301@127.0.0.1").ok();

            clock.advance(Duration.ofSeconds(21));

            await().until(() -> admin.get("/deliveries?subject=call/" + call)
                    .each("items", "state")
                    .equals(List.of("givenUp")));
        }
    }

    @Test
    void aBlockedNumberWaitsLastButOnlyUpToTheCeiling() {
        admin.post("/callers/05550000001/blocks", "minutes", 30, "reason", "Küfür")
                .ok();
        String blocked = Long.toString(ring("one", AYSE));
        String other = Long.toString(ring("two", BARAN));
        assertThat(admin.get("/calls?list=live").each("items", "id")).containsExactly(other, blocked);
        assertThat(field(Long.parseLong(blocked), "blocked")).isEqualTo("true");

        clock.advance(Duration.ofSeconds(60));

        assertThat(admin.get("/calls?list=live").each("items", "id")).containsExactly(blocked, other);
    }

    @Test
    void theTelephoneThatPickedUpGetsTheCall() {
        Client offered = atReadyDesk(Role.callTaker);
        Client quicker = atReadyDesk(Role.callTaker);
        long call = ring("one", AYSE);
        assertThat(ring("one", AYSE)).isEqualTo(call);

        report(Map.of(
                        "type",
                        "call.answered",
                        "callId",
                        "one",
                        "sipUri",
                        quicker.get("/desk").text("sipUri")))
                .ok();
        report(Map.of("type", "call.ended", "callId", "one")).ok();

        assertThat(field(call, "state") + " " + field(call, "desk")).isEqualTo("talking " + nameOf(quicker));
        offered.post("/calls/" + call + "/ending", "outcome", "silent").refused(409, "callTaken");
    }

    @Test
    void aCaseCountsFromItsCallsArrivalAndGoesToTheFreestPhysician() {
        Client taker = atReadyDesk(Role.callTaker);
        List<Client> physicians = List.of(atReadyDesk(Role.physician), atReadyDesk(Role.physician));
        long call = ring("one", AYSE);
        taker.post("/calls/" + call + "/answer").ok();
        clock.advance(Duration.ofSeconds(25));
        taker.post("/calls/" + call + "/ending", "outcome", "newCase").refused(400, "invalidFields");

        Answer opened = taker.post("/cases", "reason", "medical", "priority", "yellow", "call", call);

        assertThat(opened.text("openedAt")).isEqualTo(START.toString());
        assertThat(opened.text("physician")).isEqualTo(nameOf(physicians.get(0)));
        assertThat(taker.post("/cases", "reason", "medical", "priority", "green")
                        .text("physician"))
                .isEqualTo(nameOf(physicians.get(1)));
        assertThat(taker.post("/calls/" + call + "/ending", "outcome", "newCase")
                        .text("case"))
                .isEqualTo(opened.text("id"));
    }

    @Test
    void anEventThatIsUnsignedOrOldIsRefused() {
        stranger.post("/exchange/events", "type", "call.arrived", "callId", "x").refused(401, "badSignature");
        report(Instant.now().getEpochSecond() - 600, Map.of("type", "call.arrived", "callId", "x"))
                .refused(401, "badSignature");
        assertThat(report(Map.of("type", "call.arrived")).refused(400, "invalidFields"))
                .contains("callId");
        assertThat(admin.get("/calls").each("items", "id")).isEmpty();
    }
}
