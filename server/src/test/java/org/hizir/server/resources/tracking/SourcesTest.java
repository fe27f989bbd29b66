package org.hizir.server.resources.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in, to the one pipeline. */
class SourcesTest extends CentreTest {
    private static final String RMC = "$GNRMC,092900,A,4000.0000,N,02900.0000,E,20.0,,010326,,";

    @BeforeEach
    void addUnit() {
        addUnits("A");
    }

    private static List<String> stored(String field) {
        return admin.get("/units/A/positions").each("items", field);
    }

    private static Answer post(String query, String body) {
        return stranger.request("POST", "/track" + query, body);
    }

    private static String ownTracks(long secondsAgo) {
        return "{\"_type\":\"location\",\"lat\":40,\"lon\":29,\"vel\":20,\"tst\":"
                + (START.getEpochSecond() - secondsAgo) + "}";
    }

    private static String sendByTcp(String text) throws IOException {
        try (Socket modem = new Socket(InetAddress.getLoopbackAddress(), nmeaPort)) {
            modem.getOutputStream().write(text.getBytes(UTF_8));
            modem.shutdownOutput();
            return new String(modem.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void eachProtocolsSpeedIsInItsOwnUnit() throws IOException {
        track("A", "lat=40&lon=29&speed=20&timestamp=" + (START.getEpochSecond() - 90))
                .ok();
        assertThat(sendByTcp("key-of-unit-A" + RMC + "\r\n")).isEmpty();
        post(
                        "",
                        "{\"device_id\":\"key-of-unit-A\",\"location\":{\"timestamp\":\"2026-03-01T09:29:30.000Z\",\"coords\":{\"latitude\":40,\"longitude\":29,\"speed\":20,\"heading\":-1}}}")
                .ok();
        post("?id=key-of-unit-A", ownTracks(0)).ok();

        assertThat(stored("speedKmh")).containsExactly("37.04", "37.04", "72.0", "20.0");
        assertThat(admin.get("/units/A/positions").body()).doesNotContain("\"course\":0", "\"course\":-1");
    }

    @Test
    void aMessageThatWeDoNotUseNeverJamsOwnTracks() {
        Client phone = stranger.with(
                "Authorization", "Basic " + Base64.getEncoder().encodeToString("ekip:key-of-unit-A".getBytes(UTF_8)));

        assertThat(Stream.of(
                                ownTracks(20),
                                "{\"_type\":\"waypoint\",\"lat\":41,\"lon\":29}",
                                "",
                                "{\"_type\":",
                                ownTracks(10))
                        .map(body -> phone.request("POST", "/track", body)))
                .allSatisfy(
                        answer -> assertThat(answer.status() + answer.body()).isEqualTo("200[]"));
        assertThat(stored("lat")).hasSize(2);
    }

    @Test
    void aReplacedKeyStopsWorkingAtOnce() throws IOException {
        admin.put("/units/A", "name", "Ekip A", "station", "S", "trackerKey", "a-new-key-for-A")
                .ok();

        track("A", STATION, START).refused(401, "unknownTracker");
        assertThat(sendByTcp("key-of-unit-A\r\n")).contains("No unit");
    }

    @Test
    void oneBadTimeBlocksNothingAndTheDevicesClockIsReported() {
        track("A", STATION, START.minusSeconds(20)).ok();
        track("A", STATION, Instant.parse("2041-01-01T00:00:00Z")).ok();
        track("A", new Point(40.001, 29), START).ok();

        assertThat(admin.get("/units/A").ok().at("/position/lat").asDouble()).isEqualTo(40.001);
        assertThat(admin.get("/set-aside-fixes").body()).contains("wrongClock", "2041-01-01T00:00:00Z");
    }

    @Test
    void eachKindOfDoubtIsCountedByItsReason() {
        track("A", STATION, START).ok();
        track("A", STATION, START).ok();
        track("A", STATION, START.minus(Duration.ofDays(3))).ok();
        track("A", STATION, START.minusSeconds(5).minus(Duration.ofDays(7 * 1024)))
                .ok();
        track("A", "lat=north&lon=0").ok();
        track("A", new Point(41, 29), START.plusSeconds(1)).ok();
        track("A", STATION, START.plusSeconds(600)).ok();

        assertThat(admin.get("/fix-counts").each("items", "verdict"))
                .containsExactly("late", "leap", "noPlace", "repeat", "rollover", "wrongClock");
        assertThat(admin.get("/set-aside-fixes?unit=A").each("items", "reason"))
                .containsExactly("wrongClock", "leap", "noPlace");
    }

    @Test
    void aLogFillsAGapAndLeavesTheMarkerAlone() {
        track("A", STATION, START.minusSeconds(600)).ok();
        track("A", new Point(40.001, 29), START).ok();
        Client uploader = admin.with("Content-Type", "application/octet-stream");

        assertThat(uploader.request("POST", "/api/v1/units/A/logs", "noise\n" + RMC + "\n" + RMC + "\n")
                        .body())
                .isEqualTo("{\"counts\":{\"late\":1,\"repeat\":1}}");

        assertThat(stored("lat")).containsExactly("40.0", "40.0", "40.001");
        uploader.request("POST", "/api/v1/units/A/logs", "$GPGGA,092900,4000.0,N,02900.0,E,1,08\n")
                .refused(400, "invalidFields");
        uploader.request("POST", "/api/v1/units/A/logs", "id,name\n").refused(400, "badInput");
    }

    @Test
    void aCrewSendsWhatItKeptOfflineForItsOwnUnitAlone() {
        addUnits("B");
        Client crew = signInAs(Role.crew);
        List<?> kept = List.of(
                Map.of("time", START, "lat", 40.001, "lon", 29),
                Map.of("time", START.minusSeconds(30), "lat", 40, "lon", 29));

        crew.post("/units/A/positions", "items", kept).ok();
        crew.post("/units/A/positions", "items", kept).ok();

        assertThat(stored("lat")).containsExactly("40.0", "40.001");
        crew.post("/units/B/positions", "items", kept).refused(403, "forbidden");
    }

    @Test
    void fixesThatShareACommitAreJudgedAsIfEachHadItsOwn() {
        addUnits("B");
        Random random = new Random(1);
        List<Map<String, Object>> drive = new ArrayList<>();
        double lat = 40;
        for (int second = 600; second > 0; second -= 5) {
            lat += random.nextInt(25) == 0 ? 0.3 : 0.0005;
            drive.add(Map.of(
                    "time",
                    START.minusSeconds(second),
                    "lat",
                    lat + (random.nextInt(8) == 0 ? random.nextDouble() : 0),
                    "lon",
                    29));
        }

        admin.post("/units/A/positions", "items", drive).ok();
        drive.forEach(
                fix -> admin.post("/units/B/positions", "items", List.of(fix)).ok());

        assertThat(admin.get("/units/A/positions?limit=1000").each("items", "time"))
                .hasSizeBetween(60, 119)
                .isEqualTo(admin.get("/units/B/positions?limit=1000").each("items", "time"));
    }

    @Test
    void whileFixesCannotBeStoredRoutineOnesAreTurnedAwayAndDispatchGoesOn() {
        var waiting = sql.transaction(Sql.Lock.fixes, () -> {
            var turnedAway = new CompletableFuture<Answer>();
            var flood = CompletableFuture.supplyAsync(() -> atOnce(TrackFilter.THREADS_FOR_FIXES + 1, n -> {
                Answer answer = track("A", STATION, START.minusSeconds(n));
                turnedAway.complete(answer);
                return answer;
            }));
            assertThat(turnedAway.join().status()).isEqualTo(503);
            assertThat(turnedAway.join().headers().firstValue("Retry-After")).isPresent();
            step(send("A", openCase("red")).id(), "departed").ok();
            admin.post("/units/A/emergency").ok();
            return flood;
        });

        long acknowledged =
                waiting.join().stream().filter(answer -> answer.status() == 200).count();
        assertThat(admin.get("/units/A/positions?limit=1000").each("items", "time"))
                .hasSizeGreaterThanOrEqualTo((int) acknowledged)
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update fixes set lat = 40.0001",
                "update fixes set time = time + interval '1 second'",
                "delete from fixes where speed_kmh is null",
                "insert into fixes select unit, time + interval '1 minute', lat, lon, speed_kmh, course, source, received_at, seal from fixes"
            })
    void aLaterChangeToASealedFixIsFound(String tampering) {
        track("A", STATION, START).ok();
        post("?id=key-of-unit-A", ownTracks(20)).ok();
        Seals seals = new Seals(sql, new Journal(sql, clock));
        seals.seal();
        long batch = sql.get("select max(seal) as seal from fixes", row -> row.whole("seal"));
        assertThat(seals.holds(batch)).isTrue();

        sql.update(tampering);

        assertThat(seals.holds(batch)).isFalse();
        assertThat(admin.get("/seals/verification").ok().hasNonNull("firstBroken"))
                .isTrue();
    }
}
