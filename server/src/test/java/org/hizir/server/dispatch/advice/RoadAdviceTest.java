package org.hizir.server.dispatch.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hizir.base.Point;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoadAdviceTest extends MappedCentreTest {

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
