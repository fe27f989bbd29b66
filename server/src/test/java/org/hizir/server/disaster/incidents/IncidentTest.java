package org.hizir.server.disaster.incidents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hizir.base.Bounds;
import org.hizir.base.table.Column;
import org.hizir.base.table.TableReader;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IncidentTest extends CentreTest {
    private String incident;
    private long sceneCase;

    @BeforeEach
    void openIncident() {
        JsonNode opened = admin.post("/incidents", "name", "Deprem", "lat", 40.01, "lon", 29.0)
                .ok();
        incident = "/incidents/" + opened.get("id");
        sceneCase = opened.get("case").asLong();
        admin.post("/hospitals", "id", "FAR", "name", "Uzak", "lat", 40.05, "lon", 29.0)
                .ok();
        admin.put("/hospitals/H/beds", "free", 1).ok();
        admin.put("/hospitals/FAR/beds", "free", 9).ok();
    }

    @Test
    void thePlanGoesByUrgencyAndPromisesEachBedOnce() {
        addUnits("A", "B", "C", "D");
        admin.post("/hospitals/field", "id", "TENT", "name", "Çadır", "lat", 40.01, "lon", 29.0, "beds", 5)
                .ok();
        Map.of("light", 12, "second", 6, "worst", 1, "bad", 4)
                .forEach((tag, rpm) -> assess(tag, "rpm", rpm).ok());
        assertThat(listMoves()).containsExactly("WORST H", "BAD FAR", "SECOND TENT");

        accept("bad", "A", "TENT").refused(409, "hospitalUnfit");
        long mission = accept("worst", "A", "H").id();
        accept("worst", "B", "FAR").refused(409, "notWaiting");
        accept("bad", "B", "H").refused(409, "noBed");
        admin.put(incident + "/rules", "rule", "mostUrgent", "carryT3", true).ok();
        assertThat(listMoves()).containsExactly("BAD FAR", "SECOND TENT", "LIGHT TENT");

        admin.post("/missions/" + mission + "/cancellation", "reason", "lastik").ok();
        admin.put("/hospitals/FAR/condition", "condition", "damaged").ok();
        admin.put("/hospitals/TENT/condition", "condition", "closed").ok();
        assertThat(listMoves()).containsExactly("WORST H");
    }

    @Test
    void anAcceptedMoveIsAMissionWhoseStepsAdmitTheCasualty() {
        addUnits("A");
        assess("x", "rpm", 3).ok();
        long mission = accept("x", "A", "FAR").id();
        step(mission, "leftScene").ok();
        assertThat(admin.get(incident + "/casualties/x").text("place")).isEqualTo("unit");
        assertThat(admin.get(incident + "/board").each("hospitals", "held")).containsExactly("1", "0");
        step(mission, "atHospital").ok();
        admin.post("/scans", "tag", "x", "hospital", "FAR").ok();
        assertThat(admin.get(incident + "/board").each("hospitals", "held")).containsExactly("0", "0");
        assertThat(freeBeds("FAR")).isEqualTo(8);

        admin.post("/scans", "tag", "x", "hospital", "H").ok();
        assertThat(List.of(freeBeds("FAR"), freeBeds("H"))).containsExactly(9, 0);
    }

    @Test
    void readsInAnyOrderAndNumberGiveOneHistoryAndOneBed() {
        addUnits("A");
        clock.set(START.plusSeconds(1000));
        List<List<Object>> reads = List.of(
                List.of("unit", "A", 100),
                List.of("hospital", "H", 200),
                List.of("hospital", "H", 250),
                List.of("unit", "A", 300),
                List.of("hospital", "FAR", 400));
        Random random = new Random(1);
        for (int n = 1; n <= 6; n++) {
            List<List<Object>> shuffled = new ArrayList<>(
                    Stream.concat(reads.stream(), reads.stream()).toList());
            Collections.shuffle(shuffled, random);
            for (List<Object> read : shuffled) {
                admin.post("/scans", "tag", "ı" + n, read.get(0), read.get(1), "time", START.plusSeconds((int)
                                read.get(2)))
                        .ok();
            }
            assertThat(admin.get(incident + "/casualties/i" + n).each("history", "placeId"))
                    .containsExactly("A", "H", "A", "FAR");
            assertThat(List.of(freeBeds("H"), freeBeds("FAR"))).containsExactly(1, 9 - n);
        }
    }

    @Test
    void aLateReadTakesNoBedThatTheHospitalHasCountedSince() {
        clock.set(START.plusSeconds(600));
        admin.put("/hospitals/FAR/beds", "free", 3).ok();
        admin.post("/scans", "tag", "x", "hospital", "FAR", "time", START.plusSeconds(60))
                .ok();
        assertThat(freeBeds("FAR")).isEqualTo(3);
        assertThat(admin.post("/scans", "tag", "x", "morgue", "Merkez").text("deathToConfirm"))
                .isEqualTo("true");
        assertThat(freeBeds("FAR")).isEqualTo(4);
    }

    @Test
    void lateAssessmentsAddToTheRecordWithoutUndoingNewerOnes() {
        clock.set(START.plusSeconds(3 * 3600));
        assess(
                        "x",
                        "breaths",
                        40,
                        "pulse",
                        130,
                        "motor",
                        "flexesOrExtends",
                        "features",
                        "mavi mont",
                        "time",
                        START.plusSeconds(60))
                .ok();
        for (int twice = 0; twice < 2; twice++) {
            assess("x", "rpm", 12, "name", "Işıl Çağlar", "features", "gözlük", "time", START)
                    .ok();
        }
        JsonNode file = admin.get(incident + "/casualties/X").ok();
        assertThat(Stream.of("triage", "rpm", "estimatedRpm", "name", "features")
                        .map(field -> file.get(field).asString()))
                .containsExactly("T2", "6", "5", "Işıl Çağlar", "gözlük; mavi mont");
        assertThat(file.get("assessments")).hasSize(2);
        assertThat(admin.get("/enquiries?words=MONT+isil").each("items", "tag")).containsExactly("X");
        signInAs(Role.callTaker).get("/enquiries?words=isil").refused(403, "forbidden");
        assertThat(admin.get(incident + "/board").body()).doesNotContain("mont");
    }

    @Test
    void onlyAClinicianConfirmsADeath() {
        assertThat(assess("x", "rpm", 0).text("triage")).isEqualTo("T1");
        assertThat(admin.get(incident + "/board").each("needAssessment", "tag")).containsExactly("X");
        assess("x", "override", "T4").refused(400, "invalidFields");
        signInAs(Role.clerk)
                .post(incident + "/casualties", "tag", "x", "deathConfirmed", true)
                .refused(403, "forbidden");
        assertThat(assess("x", "deathConfirmed", true).text("triage")).isEqualTo("T4");
    }

    @Test
    void savingTheMostShowsWhomItPassesOver() {
        addUnits("A");
        assess("doomed", "rpm", 1).ok();
        clock.set(START.plusSeconds(115 * 60));
        assess("other", "rpm", 2).ok();
        admin.put(incident + "/rules", "rule", "saveMost", "carryT3", false).ok();
        assertThat(listMoves()).containsExactly("OTHER H");
        assertThat(admin.get(incident + "/transport-plan").each("passedOver", "tag"))
                .containsExactly("DOOMED");
        addUnits("B");
        assertThat(listMoves()).containsExactly("OTHER H", "DOOMED FAR");
    }

    @Test
    void theFirstToArriveCommandsAndLeavesLast() {
        addUnits("A", "B");
        long second = send("A", sceneCase).id();
        long first = send("B", sceneCase).id();
        step(first, "onScene").ok();
        clock.set(START.plusSeconds(5));
        step(second, "onScene").ok();
        step(first, "leftScene").refused(409, "commanderStays");
        admin.put(incident + "/commander", "unit", "A").ok();
        step(first, "leftScene").ok();
        step(second, "leftScene").ok();
    }

    @Test
    void aTagIsFreeAgainOnceItsIncidentIsClosed() {
        long before = assess("x", "rpm", 3).id();
        admin.put(incident + "/closure").ok();
        admin.post("/scans", "tag", "early", "hospital", "FAR").ok();
        String closed = incident;
        incident = "/incidents/"
                + admin.post("/incidents", "name", "Artçı", "lat", 40.01, "lon", 29.0)
                        .id();
        assertThat(assess("x", "rpm", 9).id()).isNotEqualTo(before);
        assertThat(admin.get(incident + "/casualties").each("items", "tag")).containsExactly("EARLY", "X");
        assertThat(admin.get(closed + "/casualties/x").text("triage")).isEqualTo("T1");
    }

    @Test
    void theReportAndTheTagsArePrinted() throws IOException {
        assess("x", "rpm", 3, "name", "=Işıl").ok();
        admin.post("/scans", "tag", "x", "hospital", "H").ok();
        assertThat(readPdf(incident + "/report.pdf?lang=en")).contains("=Işıl", "Devlet Hastanesi");
        Column name = Column.required("Ad");
        assertThat(TableReader.listSheets("report", admin.download(incident + "/report.xlsx"), Bounds.TURKEY)
                        .get("Yaralılar")
                        .read(List.of(name))
                        .get(0)
                        .getText(name))
                .isEqualTo("=Işıl");
        assertThat(readPdf("/tags.pdf?sheets=2")
                        .lines()
                        .flatMap(line -> Stream.of(line.split(" ", -1)))
                        .filter(word -> word.matches("[0-9A-Z]{9}"))
                        .distinct())
                .hasSize(20);
    }

    private static String readPdf(String path) throws IOException {
        try (PDDocument document = Loader.loadPDF(admin.download(path))) {
            return new PDFTextStripper().getText(document);
        }
    }

    private Answer assess(String tag, Object... more) {
        return admin.post(
                incident + "/casualties",
                Stream.concat(Stream.of("tag", tag), Stream.of(more)).toArray());
    }

    private Answer accept(String tag, String unit, String hospital) {
        return admin.post(incident + "/transports", "tag", tag, "unit", unit, "hospital", hospital);
    }

    private List<String> listMoves() {
        return admin.get(incident + "/transport-plan")
                .ok()
                .get("items")
                .valueStream()
                .map(move ->
                        move.get("tag").asString() + " " + move.get("hospital").asString())
                .toList();
    }

    private static int freeBeds(String hospital) {
        return admin.get("/hospitals/" + hospital).ok().get("freeBeds").asInt();
    }
}
