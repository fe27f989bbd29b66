package org.hizir.server.resources.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.hizir.base.Point;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TrackingTest extends CentreTest {
    private static final Point FAR = new Point(40.5, 29.0);

    @BeforeEach
    void addUnit() {
        addUnits("A");
    }

    private static void send(Point place, long secondsAgo) {
        assertThat(track("A", place, START.minusSeconds(secondsAgo)).status()).isEqualTo(200);
    }

    private static List<String> storedLatitudes() {
        return admin.get("/units/A/positions").each("items", "lat");
    }

    private static JsonNode position() {
        return admin.get("/units/A").ok().get("position");
    }

    @Test
    void aUnitIsAtItsStationUntilItsFirstFix() {
        assertThat(position().get("lat").asDouble()).isEqualTo(STATION.lat());
        assertThat(position().get("time").isNull()).isTrue();

        track("A", "lat=40.5&lon=29&speed=10&bearing=90");

        assertThat(position().get("lat").asDouble()).isEqualTo(40.5);
        assertThat(position().get("speedKmh").asDouble()).isCloseTo(18.52, within(0.001));
    }

    @Test
    void aRepeatIsStoredOnceAndALateFixTakesItsPlaceInTheHistory() {
        send(new Point(40.001, 29), 0);
        send(new Point(40.001, 29), 0);
        send(STATION, 5 * 86_400);

        assertThat(storedLatitudes()).containsExactly("40.0", "40.001");
        assertThat(position().get("lat").asDouble()).isEqualTo(40.001);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat=0&lon=0",
                "lat=&lon=",
                "lat=40&lon=29&timestamp=soon",
                "lat=40&lon=29&timestamp=1772357500",
                "lat=91&lon=29",
                "lat=NaN&lon=29",
                "lat=40.5&lon=29",
                "lat=40&lon=29&timestamp=2240000000",
                "lat=40&lon=29&timestamp=0",
                "lat=40&lon=29&timestamp=1e300"
            })
    void anImplausibleFixIsAcknowledgedAndSetAside(String query) {
        send(STATION, 10);

        assertThat(track("A", query).status()).isEqualTo(200);

        assertThat(storedLatitudes()).hasSize(1);
        assertThat(sql.exists("select from set_aside_fixes")).isTrue();
    }

    @Test
    void aUnitWhoseFirstFixWasWrongIsNotStuckThere() {
        send(FAR, 40);
        send(STATION, 30);
        send(STATION, 20);
        assertThat(position().get("lat").asDouble()).isEqualTo(FAR.lat());

        send(STATION, 10);

        assertThat(storedLatitudes()).containsExactly("40.5", "40.0", "40.0", "40.0");
    }

    @Test
    void anUnreadableExtraDoesNotCostTheFix() {
        track("A", "lat=40,5&lon=29&speed=fast&bearing=null&timestamp=2026-03-01T09:29:00Z");

        assertThat(position().toString())
                .isEqualTo(
                        "{\"lat\":40.5,\"lon\":29.0,\"time\":\"2026-03-01T09:29:00Z\",\"speedKmh\":null,\"course\":null}");
    }

    @Test
    void aReceiverThatIs1024WeeksBehindIsPutRight() {
        send(STATION, 1024L * 7 * 86_400 + 10);

        assertThat(position().get("time").asString()).isEqualTo("2026-03-01T09:29:50Z");
    }

    @Test
    void aTrackComesInPagesWithinItsSpan() {
        LongStream.of(40, 30, 20, 10, 0).forEach(secondsAgo -> send(STATION, secondsAgo));
        String span = "/units/A/positions?from=2026-03-01T09:29:30Z&to=2026-03-01T09:29:50Z&limit=2";

        admin.get("/units/A/positions?from=%2B1000000000-01-01T00:00:00Z").refused(400, "badInput");
        Answer first = admin.get(span);

        assertThat(first.each("items", "time")).containsExactly("2026-03-01T09:29:30Z", "2026-03-01T09:29:40Z");
        assertThat(admin.get(span + "&cursor=" + first.text("next")).each("items", "time"))
                .containsExactly("2026-03-01T09:29:50Z");
    }

    @Test
    void aReplacedKeyNoLongerWorks() {
        admin.put("/units/A", "name", "A", "station", "S").ok();
        send(STATION, 0);

        admin.put("/units/A", "name", "A", "station", "S", "trackerKey", "a-brand-new-key")
                .ok();

        track("A", STATION, START).refused(401, "unknownTracker");
    }
}
