package org.hizir.server.geography.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RoadMarkTest extends MappedCentreTest {
    private static final double BY_NEAR_BRIDGE = 4618;
    private static final double BY_FAR_BRIDGE = 6842;

    private static JsonNode nearBridge() {
        return admin.get("/map/stretch?through=40.02,29.001").ok();
    }

    private static Answer mark(String kind, Object... more) {
        return admin.post(
                "/map/marks",
                Stream.concat(Stream.of("kind", kind, "geometry", nearBridge()), Stream.of(more))
                        .toArray());
    }

    private static JsonNode route() {
        return admin.get("/map/route?from=40,29&to=40,29.002").ok();
    }

    private static void assertLength(JsonNode routeOrCandidate, double meters) {
        assertThat(routeOrCandidate.get("distanceMeters").asDouble()).isCloseTo(meters, within(15.0));
    }

    @Test
    void aClosureCountsInTheVeryNextRankingUntilItIsLifted() {
        addUnits("W");
        String candidates = "/cases/" + openCase("red", SCENE) + "/candidates";
        assertLength(admin.get(candidates).ok().at("/items/0"), BY_NEAR_BRIDGE);

        long closure = mark("closure").id();
        assertLength(admin.get(candidates).ok().at("/items/0"), BY_FAR_BRIDGE);

        admin.delete("/map/marks/" + closure).ok();
        assertLength(admin.get(candidates).ok().at("/items/0"), BY_NEAR_BRIDGE);
        assertThat(admin.get("/map/marks").each("items", "id")).isEmpty();
    }

    @Test
    void aCrewWhoseRouteIsCutGetsANewOneAndTheReason() {
        addUnits("A");
        Client crew = signInAs(Role.crew);
        String path = "/missions/" + send("A", openCase("red", SCENE)).id() + "/route";
        assertThat(crew.get(path).each("avoided", "note")).isEmpty();

        mark("closure", "note", "Köprü onarımı").ok();

        assertLength(crew.get(path).ok(), BY_FAR_BRIDGE);
        assertThat(crew.get(path).each("avoided", "note")).containsExactly("Köprü onarımı");
        assertThat(crew.get(path).each("instructions", "tr")).anyMatch(text -> text.contains("Ilıca Sokağı'na"));
    }

    @Test
    void aMarkHoldsFromItsStartToItsEnd() {
        mark("closure", "startsAt", START.plusSeconds(60), "endsAt", START.plusSeconds(120))
                .ok();
        assertLength(route(), BY_NEAR_BRIDGE);
        clock.set(START.plusSeconds(60));
        assertLength(route(), BY_FAR_BRIDGE);
        clock.set(START.plusSeconds(120));
        assertLength(route(), BY_NEAR_BRIDGE);
    }

    @Test
    void aMarkThatIsLiftedBeforeItsStartNeverCounts() {
        long planned = mark("closure", "startsAt", START.plusSeconds(60)).id();
        admin.delete("/map/marks/" + planned).ok();
        clock.set(START.plusSeconds(60));

        assertLength(route(), BY_NEAR_BRIDGE);
    }

    @Test
    void iceOnTheWaySlowsTheRouteAndIsWarnedOf() {
        double dry = route().get("durationSeconds").asDouble();
        mark("ice").ok();

        assertThat(route().get("durationSeconds").asDouble()).isGreaterThan(dry);
        assertThat(route().at("/met/0/kind").asString()).isEqualTo("ice");
    }

    @Test
    void aMissionKeepsTheCriterionThatWasChosenForIt() {
        addUnits("W");
        mark("slowdown", "speedKmh", 3).ok();
        admin.put(
                        "/map/speeds",
                        "items",
                        List.of(Map.of("roadClass", "street", "kmhByHour", Collections.nCopies(24, 60))))
                .ok();
        String path = "/missions/" + send("W", openCase("red", SCENE)).id() + "/route";
        assertLength(admin.get(path).ok(), BY_FAR_BRIDGE);

        admin.put(path, "by", "distance").ok();

        assertLength(admin.get(path).ok(), BY_NEAR_BRIDGE);
    }

    @Test
    void marksAndNamesOutlastANewMap(@TempDir Path folder) throws IOException {
        mark("closure").ok();
        admin.post("/map/names", "name", "Değirmen Yolu", "street", "Ilıca Sokağı", "lat", 40.005, "lon", 29.002)
                .ok();
        assertThat(admin.get("/map/search?q=degirmen").each("items", "label"))
                .singleElement()
                .asString()
                .contains("Ilıca");

        importMap(folder);

        assertLength(route(), BY_FAR_BRIDGE);
        assertThat(admin.get("/map/search?q=degirmen").each("items", "label"))
                .singleElement()
                .asString()
                .contains("Ilıca");
    }

    @Test
    void aLandmarkIsFoundAsSoonAsItIsAddedAndNoLongerOnceRemoved() {
        String id = admin.post("/map/names", "name", "Çınar Kahvesi", "lat", 40.005, "lon", 29.002)
                .text("id");
        assertThat(admin.get("/map/search?q=cinar+kahvesi+yani").each("items", "kind"))
                .containsExactly("landmark");

        admin.put("/map/names/" + id, "name", "Kavak Kahvesi", "lat", 40.005, "lon", 29.002)
                .ok();
        assertThat(admin.get("/map/search?q=kavak").each("items", "name")).containsExactly("Kavak Kahvesi");

        assertThat(admin.delete("/map/names/" + id).status()).isEqualTo(204);
        assertThat(admin.get("/map/search?q=kavak").each("items", "name")).isEmpty();
    }

    @Test
    void speedsGoByTheHourOfTheCentresClock() {
        List<Integer> kmh = new ArrayList<>(Collections.nCopies(24, 60));
        kmh.set(12, 6);
        admin.put("/map/speeds", "items", List.of(Map.of("roadClass", "street", "kmhByHour", kmh)))
                .ok();

        assertThat(route().get("durationSeconds").asDouble()).isCloseTo(BY_NEAR_BRIDGE * 3.6 / 6, within(30.0));
        clock.set(START.plusSeconds(3600));
        assertThat(route().get("durationSeconds").asDouble()).isCloseTo(BY_NEAR_BRIDGE * 3.6 / 60, within(30.0));
    }

    @Test
    void coverageFollowsTheFreeUnits() {
        addUnits("W");
        JsonNode covered = admin.get("/map/coverage?minutes=60").ok();
        assertThat(covered.get("uncoveredMeters").asDouble()).isZero();
        assertThat(admin.get("/map/coverage?minutes=2").ok().at("/uncovered/coordinates"))
                .isNotEmpty();

        send("W", openCase("red", SCENE)).ok();

        assertThat(admin.get("/map/coverage").ok().get("uncoveredMeters").asDouble())
                .isCloseTo(covered.get("totalMeters").asDouble(), within(1.0));
        assertThat(admin.get("/map/station-areas").each("items", "station")).containsExactly("S");
    }

    @Test
    void whatCannotCountIsRefused() {
        assertThat(mark("slowdown").refused(400, "invalidFields")).contains("speedKmh");
        assertThat(mark("closure", "startsAt", START.minusSeconds(9), "endsAt", START)
                        .refused(400, "invalidFields"))
                .contains("has passed");
        admin.get("/map/stretch?through=41,30").refused(400, "notOnRoad");
        admin.post(
                        "/map/marks",
                        "kind",
                        "closure",
                        "geometry",
                        Map.of("type", "LineString", "coordinates", List.of(List.of(30, 41), List.of(30.1, 41))))
                .refused(400, "notOnRoad");
        admin.put("/map/speeds", "items", List.of(Map.of("roadClass", "street", "kmhByHour", List.of(30))))
                .refused(400, "badInput");
        signInAs(Role.clerk)
                .post("/map/marks", "kind", "closure", "geometry", nearBridge())
                .refused(403, "forbidden");
    }

    @Test
    void aMunicipalitySendsInClosuresAndLiftsOnlyItsOwn() {
        Client municipality = signInAs(Role.municipality);
        long own = municipality
                .post("/map/marks", "kind", "closure", "geometry", nearBridge())
                .id();
        assertLength(route(), BY_FAR_BRIDGE);

        municipality.delete("/map/marks/" + mark("ice").id()).refused(403, "forbidden");
        municipality.delete("/map/marks/" + own).ok();
        municipality.get("/units").refused(403, "forbidden");
    }
}
