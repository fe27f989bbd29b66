package org.hizir.server.dispatch.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CaseTest extends CentreTest {
    @Test
    void aCaseIsOpenedOnADescriptionAndPlacedLater() {
        addUnits("A");
        long id = admin.post(
                        "/cases",
                        "reason",
                        "injury",
                        "priority",
                        "yellow",
                        "note",
                        "Iğdır Şoförü <b>'); drop table cases; --")
                .id();
        Answer unplaced = admin.get("/cases/" + id + "/candidates");
        assertThat(unplaced.text("method")).isEqualTo("noPlace");
        assertThat(unplaced.each("items", "unit")).containsExactly("A");
        assertThat(admin.get("/cases/" + id).text("note")).isEqualTo("Iğdır Şoförü <b>'); drop table cases; --");

        admin.patch(
                        "/cases/" + id,
                        "was",
                        Map.of("reason", "injury", "priority", "yellow"),
                        "now",
                        Map.of("reason", "injury", "priority", "yellow", "lat", 40.01, "lon", 29.0))
                .ok();

        assertThat(admin.get("/cases/" + id + "/candidates").each("items", "distanceMeters"))
                .containsExactly("1112");
    }

    @Test
    void aCaseThatWasOpenedIsNeverAnsweredWithAnError() {
        assertThat(admin.with("Accept", "text/plain")
                        .post("/cases", "reason", "medical", "priority", "red")
                        .status())
                .isEqualTo(201);
    }

    @Test
    void aCorrectionDoesNotOverwriteOneThatItsAuthorHasNotSeen() {
        String path = "/cases/" + openCase("green");
        Map<String, String> seen = Map.of("reason", "medical", "priority", "green");
        admin.patch(path, "was", seen, "now", Map.of("reason", "medical", "priority", "red", "note", "Bilinci kapandı"))
                .ok();

        admin.patch(path, "was", seen, "now", Map.of("reason", "medical", "priority", "green", "note", "Üçüncü kat"))
                .ok();

        assertThat(admin.get(path).text("priority")).isEqualTo("red");
        assertThat(admin.get(path).text("note")).isEqualTo("Bilinci kapandı\nÜçüncü kat");
    }

    @Test
    void theQueueHasTheWorstFirstThenTheOldestAndComesInPages() {
        long green = openCase("green");
        long laterRed = openCase("red");
        long earlierRed = admin.post("/cases", "reason", "medical", "priority", "red", "time", START.minusSeconds(60))
                .id();

        Answer first = admin.get("/cases?limit=2");
        Answer second = admin.get("/cases?limit=2&cursor=" + first.text("next"));

        assertThat(first.each("items", "id")).containsExactly("" + earlierRed, "" + laterRed);
        assertThat(second.each("items", "id")).containsExactly("" + green);
        assertThat(second.ok().get("next").isNull()).isTrue();
    }

    @Test
    void closedCasesComeWithTheLastClosedFirst() {
        List<Long> ids = List.of(openCase("red"), openCase("red"), openCase("red"));
        for (int index : new int[] {1, 2, 0}) {
            clock.advance(Duration.ofSeconds(1));
            admin.post("/cases/" + ids.get(index) + "/closure", "closure", "other")
                    .ok();
        }

        Answer first = admin.get("/cases?state=closed&limit=2");

        assertThat(first.each("items", "id")).containsExactly("" + ids.get(0), "" + ids.get(2));
        assertThat(admin.get("/cases?state=closed&cursor=" + first.text("next")).each("items", "id"))
                .containsExactly("" + ids.get(1));
    }

    @Test
    void openCasesCloseByArePointedOutNearestFirst() {
        long near = openCase("red", new Point(40.0, 29.003));
        long nearer = openCase("red", new Point(40.0004, 29.0));
        openCase("red", new Point(40.003, 29.0));
        admin.post("/cases/" + openCase("red", STATION) + "/closure", "closure", "other")
                .ok();

        JsonNode opened = admin.post("/cases", "reason", "medical", "priority", "red", "lat", 40.0, "lon", 29.0)
                .ok();

        assertThat(opened.get("possibleDuplicates").valueStream().map(JsonNode::asLong))
                .containsExactly(nearer, near);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"priority": "red"}                                              | reason is needed
            {"reason": "medical", "priority": "blue"}                        | priority must be one of red, yellow, green
            {"reason": "medical", "priority": 0}                             | priority must be one of
            {"reason": "medical", "priority": "red", "lat": 410, "lon": 29}  | lat must be between -90 and 90
            {"reason": "medical", "priority": "red", "lat": "NaN", "lon": 1} | lat must be between -90 and 90
            {"reason": "medical", "priority": "red", "lat": 41}              | lon is needed
            {"reason": "medical", "priority": "red", "lat": "x", "lon": 29}  | lat must be a number
            {"reason": "medical", "priority": "red", "note": "a\\u0000b"}    | note holds a character that is not text
            {"reason": "medical", "priority": "red", "note": ["a"]}          | note must be text
            {"reason": "medical", "priority": "red", "time": "dün"}          | time must be a time such as
            {"reason": "medical", "priority": "red", "time": "2041-01-01T00:00:00Z"} | time is in the future
            {"reason": "medical"                                             | one JSON object
            []                                                               | one JSON object
            null                                                             | one JSON object
            """)
    void badInputNamesItsFieldAndOpensNothing(String body, String expected) {
        Answer answer = admin.request("POST", "/api/v1/cases", body);

        assertThat(answer.status()).as(answer.body()).isEqualTo(400);
        assertThat(answer.json().get("detail").asString()).contains(expected);
        assertThat(admin.get("/cases").each("items", "id")).isEmpty();
    }

    @Test
    void badAddressesAndOversizedBodiesAreRefusedPlainly() {
        admin.get("/cases/0").refused(404, "notFound");
        admin.get("/units/a;b").refused(400, "badInput");
        admin.request("POST", "/api/v1/tokens", "{\"username\": \"a\", \"password\": \"\\ud800\"}")
                .refused(400, "invalidFields");
        assertThat(admin.put("/hospitals/H", "beds", 1e12).refused(400, "invalidFields"))
                .startsWith("beds");
        admin.get("/nothing").refused(404, "notFound");
        admin.delete("/cases").refused(405, "badInput");
        assertThat(admin.get("/cases/abc").refused(400, "invalidFields")).isEqualTo("id must be a whole number");
        assertThat(admin.get("/cases?limit=0").refused(400, "invalidFields")).isEqualTo("limit must be 1 or more");
        assertThat(admin.get("/cases?limit=x").refused(400, "invalidFields")).isEqualTo("limit must be a whole number");
        assertThat(admin.get("/missions?cursor=!").refused(400, "invalidFields"))
                .startsWith("cursor");
        stranger.post("/tokens", "username", "x".repeat(1_100_000), "password", "x")
                .refused(413, "tooLarge");
    }
}
