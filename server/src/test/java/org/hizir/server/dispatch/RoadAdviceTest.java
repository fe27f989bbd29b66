package org.hizir.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hizir.base.Point;
import org.hizir.maps.MapStore;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * Ranking on a map. The case is on the east bank, 170 m from W across the river, and the bridge is 2.2 km north.
 *
 * <pre>
 *   2---3
 *   |   |
 *   |   E        5---6 (an island, with I)
 *   |   |
 *   W   case
 * </pre>
 */
class RoadAdviceTest extends CentreTest {
    private static final Point SCENE = new Point(40.0, 29.002);
    private static final String RIVER_TOWN = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
              <node id="1" lat="40.0" lon="29.0"/><node id="2" lat="40.02" lon="29.0"/>
              <node id="3" lat="40.02" lon="29.002"/><node id="4" lat="40.0" lon="29.002"/>
              <node id="5" lat="40.01" lon="29.05"/><node id="6" lat="40.01" lon="29.06"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Batı Sokağı"/></way>
              <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/><tag k="bridge" v="yes"/></way>
              <way id="3"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/><tag k="name" v="Ilıca Sokağı"/></way>
              <way id="4"><nd ref="5"/><nd ref="6"/><tag k="highway" v="residential"/></way>
            </osm>
            """;

    @BeforeAll
    static void importMapWhileTheCentreRuns(@TempDir Path folder) throws IOException {
        new MapStore(dataFolder).importFile(Files.writeString(folder.resolve("river.osm"), RIVER_TOWN), step -> {});
        await().until(() -> admin.get("/map").ok().hasNonNull("map"));
    }

    @AfterAll
    static void removeMap() throws IOException {
        FileSystemUtils.deleteRecursively(dataFolder.resolve("map"));
        await().until(() -> !admin.get("/map").ok().hasNonNull("map"));
    }

    @Test
    void theUnitOnThisBankComesBeforeTheNearerOneAcrossTheRiver() {
        addUnits("W", "E", "I");
        track("E", new Point(40.01, 29.002), START);
        track("I", new Point(40.01, 29.055), START);

        Answer advice = admin.get("/cases/" + openCase("red", SCENE) + "/candidates");

        assertThat(advice.text("method")).isEqualTo("road");
        assertThat(advice.each("items", "unit")).containsExactly("E", "W");
        assertThat(advice.each("unreachable", "unit")).containsExactly("I");
    }

    @Test
    void aPlaceOffTheMapIsRankedByStraightLine() {
        addUnits("W");

        Answer advice = admin.get("/cases/" + openCase("red", new Point(41, 29)) + "/candidates");

        assertThat(advice.text("method")).isEqualTo("offMap");
        assertThat(advice.each("items", "unit")).containsExactly("W");
    }

    @Test
    void aMissionsRouteTakesAsLongAsItsRankingSaid() {
        addUnits("W");
        long caseId = openCase("red", SCENE);
        double ranked = admin.get("/cases/" + caseId + "/candidates")
                .ok()
                .at("/items/0/etaSeconds")
                .asDouble();

        JsonNode route =
                admin.get("/missions/" + send("W", caseId).id() + "/route").ok();

        assertThat(route.get("durationSeconds").asDouble()).isCloseTo(ranked, within(1.0));
        assertThat(route.get("distanceMeters").asDouble()).isCloseTo(4618, within(10.0));
    }

    @Test
    void streetsAreFoundAndDrawn() {
        assertThat(admin.get("/map/search?q=ILICA").each("items", "name")).containsExactly("Ilıca Sokağı");
        assertThat(admin.get("/map/nearest?lat=40.005&lon=29.0001").text("name"))
                .isEqualTo("Batı Sokağı");
        assertThat(admin.get("/map/tiles/14/9511/6202").headers().firstValue("Content-Encoding"))
                .contains("gzip");
        assertThat(admin.get("/map/tiles/14/0/0").status()).isEqualTo(204);
        admin.get("/map/tiles/3/8/0").refused(404, "notFound");
        admin.get("/map/route?from=40,29&to=41,29").refused(404, "noRoute");
    }
}
