package org.hizir.server.operations.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.Events;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LiveTest extends CentreTest {
    @Test
    void aStreamThatWasCutCatchesUpFromItsLastId() {
        String lastId;
        try (Events events = Events.opened(admin)) {
            openCase("red");
            lastId = events.next("change").id();
        }
        long missed = openCase("red");

        try (Events events = new Events(admin.with("Last-Event-ID", lastId))) {
            long afterwards = openCase("red");

            assertThat(events.nextChanges(2))
                    .containsExactly("case.opened case/" + missed, "case.opened case/" + afterwards);
        }
    }

    @Test
    void idsFollowCommitOrderWithNoneSkipped() {
        try (Events events = new Events(admin)) {
            long start = Long.parseLong(events.next("heartbeat").id());

            atOnce(20, n -> admin.post("/cases", "reason", "medical", "priority", "red"));

            assertThat(Stream.generate(() -> Long.valueOf(events.next("change").id()))
                            .limit(20))
                    .containsExactlyElementsOf(LongStream.rangeClosed(start + 1, start + 20)
                            .boxed()
                            .toList());
        }
    }

    @Test
    void anIdFromAnotherHistoryTellsTheScreenToStartAfresh() {
        try (Events events = new Events(admin.with("Last-Event-ID", "999999999"))) {
            assertThat(events.next().name()).isEqualTo("reset");
        }
    }

    @Test
    void eachRoleHearsOnlyOfWhatItMayRead() {
        addUnits("A", "B");
        try (Events planner = Events.opened(signInAs(Role.planner));
                Events crew = Events.opened(signInAs(Role.crew))) {
            send("B", openCase("red")).ok();
            long own = send("A", openCase("red")).id();
            admin.put("/hospitals/H", "name", "Yeni ad", "lat", 40.02, "lon", 29)
                    .ok();

            assertThat(planner.nextChanges(1)).containsExactly("hospital.updated hospital/H");
            assertThat(Stream.generate(() ->
                                    crew.next("change").data().get("subject").asString())
                            .filter(subject -> subject.startsWith("mission/"))
                            .findFirst())
                    .contains("mission/" + own);
        }
    }

    @Test
    void aFixReachesTheScreens() {
        addUnits("Ş1");
        try (Events events = Events.opened(admin)) {
            stranger.request("GET", "/track?id=key-of-unit-%C5%9E1&lat=40.5&lon=29.5", null);

            JsonNode fix = events.next("positions").data().get(0);

            assertThat(fix.get("unit").asString()).isEqualTo("Ş1");
            assertThat(Instant.parse(fix.get("time").asString())).isEqualTo(START);
        }
    }

    @Test
    void aStreamEndsWithItsAccount() {
        Client clerk = signInAs(Role.clerk);
        try (Events events = Events.opened(clerk)) {
            admin.put("/users/" + clerk.get("/session").text("username"), "role", "clerk", "disabled", true)
                    .ok();

            await().until(events::hasEnded);
        }
    }
}
