package org.hizir.server.records.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReplayTest extends CentreTest {
    private static final Instant FROM = START.minus(Duration.ofMinutes(20));
    private static final String SPAN = "from=" + FROM + "&to=" + START;

    /** Five minutes parked with jitter, ten north at 36 km/h, and five parked again. */
    @BeforeEach
    void drive() {
        addUnits("A", "B");
        Random random = new Random(1);
        admin.post(
                        "/units/A/positions",
                        "items",
                        IntStream.range(0, 120)
                                .mapToObj(n -> {
                                    boolean moving = n > 30 && n < 90;
                                    double meters = Math.max(0, Math.min(n - 30, 60)) * 100
                                            + (moving ? 0 : random.nextDouble(-15, 15));
                                    return Map.of(
                                            "time",
                                            FROM.plusSeconds(10L * n),
                                            "lat",
                                            40 + meters / 111_195,
                                            "lon",
                                            29,
                                            "speedKmh",
                                            n == 50 ? 400 : moving ? 36 : 1);
                                })
                                .toList())
                .ok();
    }

    @Test
    void aReplayHasTheTrackItsStopsTheStepsAndWhoWasAboard() {
        admin.upload("staff", "id,name\n1,Şule\n").ok();
        admin.post("/shifts", "person", "1", "unit", "A", "startsAt", FROM, "endsAt", START)
                .ok();
        long caseId = admin.post("/cases", "reason", "medical", "priority", "red", "time", FROM)
                .id();
        long mission = admin.post("/cases/" + caseId + "/missions", "unit", "A", "time", FROM.plusSeconds(280))
                .id();
        admin.post("/missions/" + mission + "/steps", "step", "onScene", "time", FROM.plusSeconds(900))
                .ok();

        JsonNode track = admin.get("/replay?unit=A&" + SPAN).ok().at("/tracks/0");

        assertThat(track.get("points")).hasSize(120);
        assertThat(track.get("stops").findValuesAsString("from"))
                .containsExactly(FROM.toString(), FROM.plusSeconds(900).toString());
        assertThat(track.get("steps").findValuesAsString("step")).containsExactly("assigned", "onScene");
        assertThat(track.get("crew").findValuesAsString("name")).containsExactly("Şule");
    }

    @Test
    void aLongSpanOfTheWholeFleetIsThinned() {
        Answer year = admin.get("/replay?from=" + START.minus(Duration.ofDays(100)) + "&to=" + START);

        assertThat(year.each("tracks", "unit")).containsExactly("A", "B");
        assertThat(year.ok().at("/tracks/0/points").size()).isBetween(2, 4);
    }

    @Test
    void distanceLeavesOutJitterAndTopSpeedAWildFix() {
        JsonNode travel = admin.get("/travel?" + SPAN).ok().at("/items/0");

        assertThat(travel.get("meters").asDouble()).isCloseTo(6000, within(30.0));
        assertThat(travel.toString()).contains("\"movingSeconds\":600", "\"meanKmh\":36", "\"topKmh\":36");
        assertThat(admin.get("/travel.csv?" + SPAN).body()).contains(",600,36,36,120");
    }

    @Test
    void anExportedTrackIsWholeAndReadsBack() {
        String gpx = admin.get("/units/A/track.gpx?" + SPAN).body();

        assertThat(admin.request("POST", "/api/v1/units/B/logs", gpx).body())
                .isEqualTo("{\"counts\":{\"accepted\":120}}");
        assertThat(admin.get("/units/B/positions").each("items", "lat"))
                .isEqualTo(admin.get("/units/A/positions").each("items", "lat"));
        assertThat(admin.get("/units/A/track.geojson?" + SPAN).ok().get("features"))
                .hasSize(120)
                .allMatch(point -> point.at("/geometry/coordinates/0").asDouble() == 29);
    }
}
