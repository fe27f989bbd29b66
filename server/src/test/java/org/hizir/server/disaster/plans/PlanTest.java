package org.hizir.server.disaster.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.RegionReader;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.Test;

/** On the river town, where the scene is 170 m from the station in a straight line and 4.6 km by road. */
class PlanTest extends MappedCentreTest {
    private static final Map<String, String> RIVER_TOWN = Map.of(
            "areas.csv", "id,name,lat,lon,population\nA,<i>Doğu</i>,40,29.002,100",
            "sites.csv", "id,name,lat,lon,capacity,cost\nT,Park,40,29,10,5",
            "scenarios.csv",
                    "id,probability,t1_percent,t2_percent,t3_percent,road_damage_percent,hospital_damage_percent\nD,1,0,0,1,0,0");

    @Test
    void aRunGoesByRoadAndOutlastsItsRegion() {
        long region = upload(RIVER_TOWN).id();
        String run = "/runs/"
                + admin.post("/runs", "region", region, "model", "sites").id();
        admin.delete("/regions/" + region).ok();
        assertThat(awaitEnd(run).text("state")).isEqualTo("finished");
        assertThat(admin.get(run + "/results")
                        .ok()
                        .at("/results/sites/transportCost")
                        .asDouble())
                .isCloseTo(4.6, within(0.1));
        assertThat(admin.get(run + "/results.html").body())
                .contains("&lt;i&gt;Doğu")
                .doesNotContain("<i>", "http");
        assertThat(admin.get(run + "/results.geojson")
                        .ok()
                        .at("/features/1/properties/opened")
                        .asBoolean())
                .isTrue();
        Region inWorkbook =
                RegionReader.read(new RegionFiles().add("results.xlsx", admin.download(run + "/results.xlsx")));
        assertThat(inWorkbook.sites().get(0).name()).isEqualTo("Park");
    }

    @Test
    void aRunThatIsCancelledKeepsItsBestAndOneThatFillsItsMemoryHarmsNothing() {
        long region = admin.post("/regions/examples").ok().at("/items/0/id").asLong();
        String run = "/runs/"
                + admin.post("/runs", "region", region, "model", "ambulances", "parameters", Map.of("plans", "400"))
                        .id();
        await().atMost(Duration.ofMinutes(3))
                .until(() -> admin.get(run).ok().at("/progress/bound").isNumber());
        admin.put(run + "/cancellation").ok();
        assertThat(awaitEnd(run).text("state")).isEqualTo("cancelled");
        assertThat(admin.get(run + "/results").ok().at("/results/ambulances/points"))
                .isNotEmpty();

        String greedy = "/runs/"
                + admin.post(
                                "/runs",
                                "region",
                                region,
                                "model",
                                "ambulances",
                                "parameters",
                                Map.of("memoryLimitMb", "64"))
                        .id();
        assertThat(awaitEnd(greedy).text("trouble")).contains("more than 64 MB");
        openCase("red");
    }

    @Test
    void badTablesAndParametersAreRefusedWithTheirCause() {
        assertThat(upload(Map.of("areas.csv", "id,name,lat,lon,population\nA,A,40,29,x\nA,B,40,29,1"))
                        .refused(400, "badInput"))
                .contains("areas.csv, row 2", "areas.csv, row 3");
        assertThat(admin.post(
                                "/runs",
                                "region",
                                upload(RIVER_TOWN).id(),
                                "model",
                                "sites",
                                "parameters",
                                Map.of("alpha", "2"))
                        .refused(400, "badInput"))
                .contains("--alpha");
    }

    private static Answer upload(Map<String, String> files) {
        return admin.post(
                "/regions",
                "name",
                "Bölge",
                "files",
                files.entrySet().stream()
                        .map(file -> Map.of(
                                "name",
                                file.getKey(),
                                "base64",
                                Base64.getEncoder()
                                        .encodeToString(file.getValue().getBytes(UTF_8))))
                        .toList());
    }

    private static Answer awaitEnd(String run) {
        return await().atMost(Duration.ofMinutes(3))
                .until(() -> admin.get(run), answer -> !answer.text("state").matches("queued|running"));
    }
}
