package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class DemoTest {
    @TempDir
    Path folder;

    @Test
    void theDemoSeesCasesThroughByItselfUntilAPersonTakesOver() throws IOException {
        String script =
                "HIZIR_JAVA_OPTS=\"$HIZIR_JAVA_OPTS -Xmx512m\" HIZIR_DB_URL=jdbc:postgresql:a-real-centre exec \"$HIZIR\" demo --port 0 --speed 60";
        try (Launched demo = new Launched(folder, script)) {
            demo.signIn();
            assertThat(demo.get("/map").at("/map/madeUp").asBoolean()).isTrue();

            JsonNode done = await().pollInterval(Duration.ofSeconds(1))
                    .atMost(Duration.ofMinutes(3))
                    .until(
                            () -> demo.get("/missions")
                                    .get("items")
                                    .valueStream()
                                    .filter(mission ->
                                            mission.at("/times/leftHospital").isString()
                                                    && mission.get("assignedBy")
                                                            .asString()
                                                            .equals("simulasyon"))
                                    .findFirst(),
                            Optional::isPresent)
                    .orElseThrow();

            JsonNode served = demo.get("/cases/" + done.get("case"));
            Point scene =
                    new Point(served.get("lat").asDouble(), served.get("lon").asDouble());
            assertThat(demo.get("/units/" + done.get("unit").asString() + "/positions?limit=1000")
                            .get("items"))
                    .anyMatch(fix ->
                            new Point(fix.get("lat").asDouble(), fix.get("lon").asDouble()).metersTo(scene) < 100);
            assertThat(served.get("note").asString()).contains("Uydurma");

            assertThat(demo.get("/demo").get("autopilot").asBoolean()).isTrue();
            assertThat(demo.get("/calls?case=" + done.get("case"))
                            .at("/items/0/outcome")
                            .asString())
                    .isEqualTo("newCase");
            assertThat(Instant.parse(demo.get("/cases/1").get("openedAt").asString()))
                    .isBefore(Instant.now().minus(Duration.ofDays(21)));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> demo.get("/lightings")
                            .get("items")
                            .valueStream()
                            .anyMatch(spell -> spell.hasNonNull("mission") && spell.hasNonNull("confirmedAt")));

            demo.post("/cases", Map.of("reason", "medical", "priority", "red"));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !demo.get("/demo").get("autopilot").asBoolean());
            assertThePastHidesNoOpenMission(demo);
            assertThat(demo.log()).doesNotContain("WARN", "ERROR");
        }
        Result.run("serve", "--data", folder.resolve("hizir-demo").toString()).assertRefused("made-up data");
    }

    /** On a slow machine, a visitor can send a unit while the past is still being entered. */
    private static void assertThePastHidesNoOpenMission(Launched demo) {
        String station = demo.get("/stations").at("/items/0/id").asString();
        demo.post("/units", Map.of("id", "Z", "name", "Z", "station", station, "trackerKey", "key-of-unit-Z"));
        Map<String, String> details = Map.of("reason", "medical", "priority", "red");
        JsonNode mission =
                demo.post("/cases/" + demo.post("/cases", details).get("id") + "/missions", Map.of("unit", "Z"));

        Instant then = Instant.now().minus(Duration.ofDays(1));
        Map<String, ?> form =
                Map.of("diagnoses", List.of(), "plates", List.of(), "consumables", List.of(), "vitals", List.of());
        Map<String, ?> past = Map.of(
                "details", details, "unit", "Z", "assigned", then, "steps", Map.of("atStation", then), "form", form);
        Map<String, ?> call = Map.of(
                "arrivedAt",
                then,
                "phone",
                "05550000001",
                "desk",
                "uydurma1",
                "waitSeconds",
                0,
                "outcome",
                "newCase",
                "opened",
                past);
        demo.put("/demo/history", Map.of("calls", List.of(call)));

        assertThat(demo.get("/units/Z").get("mission")).isEqualTo(mission.get("id"));
    }

    @Test
    void aFolderWithOtherDataIsLeftAlone() throws IOException {
        Path real = Files.writeString(folder.resolve("records"), "real");

        Result.run("demo", "--port", "0", "--data", folder.toString()).assertRefused("never touches");

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(real);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--speed, 0, --speed must be",
        "--speed, NaN, --speed must be",
        "--units, 0, --units must be",
        "--map, nowhere.osm, nowhere.osm"
    })
    void badOptionsAreNamed(String option, String value, String message) {
        Result.run("demo", "--port", "0", "--data", folder.toString(), option, value)
                .assertRefused(message);
    }
}
