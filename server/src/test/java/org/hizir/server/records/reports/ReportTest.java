package org.hizir.server.records.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportTest extends CentreTest {
    private static final String SPAN = "?from=2026-03-01T00:00:00Z&to=2026-03-02T00:00:00Z";

    @BeforeEach
    void addUnit() {
        addUnits("A", "B");
    }

    private static long open(String reason, int secondsAgo) {
        return admin.post(
                        "/cases",
                        "reason",
                        reason,
                        "priority",
                        "red",
                        "time",
                        START.minusSeconds(secondsAgo).toString(),
                        "note",
                        "=2+2 göğüs")
                .id();
    }

    /** Returns the form. */
    private static long reach(long caseId) {
        long mission = send("A", caseId).id();
        step(mission, "onScene").ok();
        step(mission, "atStation").ok();
        return formOf(mission);
    }

    private static void file(long caseId, String district, String neighbourhood) {
        sql.update("update cases set district = ?, neighbourhood = ? where id = ?", district, neighbourhood, caseId);
    }

    private static void diagnose(int patients, String neighbourhood, String... codes) {
        for (int n = 0; n < patients; n++) {
            long id = open("medical", 60);
            file(id, "Kadıköy", neighbourhood);
            sql.update(
                    "update forms set content = ?::jsonb where id = ?",
                    JsonMapper.shared().writeValueAsString(Map.of("diagnoses", codes)),
                    reach(id));
        }
    }

    @Test
    void responseTimesCountOnlyEmergenciesThatWereWaitedFor() {
        for (int seconds : List.of(120, 300, 600, 601, 2400)) {
            long id = open("medical", seconds);
            file(id, seconds < 600 ? "Kadıköy" : null, "Moda");
            reach(id);
        }
        reach(open("transfer", 5000));
        open("medical", 10);
        admin.post("/cases", "reason", "injury", "priority", "red", "metBy", "B")
                .ok();
        sql.update("insert into stations values ('T', 'Yeni', 40, 29)");
        sql.update("update units set station = 'T'");

        JsonNode report =
                signInAs(Role.planner).get("/reports/responses" + SPAN).ok();

        assertThat(report.get("overall"))
                .hasToString("{\"cases\":5,\"medianSeconds\":600,\"p90Seconds\":2400,\"percentInTime\":60.0}");
        assertThat(report.get("counts"))
                .hasToString("{\"reached\":5,\"unreached\":1,\"planned\":1,\"duplicate\":0,\"met\":1,\"fromPaper\":0}");
        assertThat(admin.get("/reports/tables/responses.csv" + SPAN).body().lines())
                .contains(
                        "district,Kadıköy,,2,120,300,100.0",
                        "district,Moda,,3,601,2400,33.3",
                        "station,Merkez,,5,600,2400,60.0",
                        "hour,11,,1,2400,2400,0.0",
                        "hour,12,,4,300,601,75.0");
    }

    @Test
    void aMergedCaseCountsOnceFromItsFirstCallToItsFirstUnit() {
        long first = open("medical", 400);
        long second = open("medical", 100);
        step(send("A", first).id(), "onScene").ok();
        long later = send("B", second).id();
        admin.post("/cases/" + first + "/merger", "into", second).ok();
        clock.set(START.plusSeconds(50));
        step(later, "onScene").ok();

        JsonNode report = admin.get("/reports/responses" + SPAN).ok();

        assertThat(report.at("/overall/cases").asInt()).isOne();
        assertThat(report.at("/overall/medianSeconds").asInt()).isEqualTo(400);
        assertThat(report.at("/counts/duplicate").asInt()).isOne();
    }

    @Test
    void aDeskAnswersForTheCallsThatWereOfferedToIt() {
        sql.update("""
                insert into calls (source, state, desk, outcome, arrived_at)
                select source, state, desk, outcome, ? from (values
                  ('sip', 'ended', 'ayse', 'advice', 9), ('sip', 'missed', 'ayse', null, 1),
                  ('webhook', 'ended', 'can', 'hoax', 2), ('webhook', 'missed', 'can', null, 1), ('hand', 'ended', 'can', 'advice', 4),
                  ('sip', 'missed', null, null, 3), ('callBack', 'ended', 'can', 'noAnswer', 5)
                ) made (source, state, desk, outcome, times), generate_series(1, times)""", START);

        assertThat(admin.get("/reports/tables/desks.csv" + SPAN).body().lines().skip(1))
                .containsExactly("can,3,2,66.6,false", "ayse,10,9,90.0,true");
        assertThat(admin.get("/reports/tables/callTypes.csv" + SPAN)
                        .body()
                        .lines()
                        .skip(1))
                .containsExactly("advice,13,65.0", "missed,5,25.0", "hoax,2,10.0");
        assertThat(signInAs(Role.planner).get("/reports/calls" + SPAN).each("desks", "desk"))
                .containsExactly("#1", "#2");
    }

    @Test
    void noTotalOrPrefixGivesASmallCountAway() {
        admin.upload("populations", "Mahalle,İlçe,Nüfus\nMODA MAH.,KADIKÖY,2000\n")
                .ok();
        diagnose(5, "Moda", "I21.9", "I21.0");
        diagnose(1, "Moda", "I25");
        diagnose(1, "Fikirtepe", "I21.9");
        Supplier<List<String>> everything = () -> Stream.of("", "I", "I2", "I21", "I21.9", "I25", "B20")
                .map(code -> admin.get("/reports/diagnoses" + SPAN + "&code=" + code)
                        .ok()
                        .toString())
                .toList();
        List<String> before = everything.get();

        diagnose(1, "Fikirtepe", "B20");
        diagnose(1, "Moda", "I25");

        assertThat(everything.get()).isEqualTo(before);
        assertThat(admin.get("/reports/tables/diagnoses.csv" + SPAN + "&code=i21")
                        .body()
                        .lines()
                        .skip(1))
                .containsExactly("I21,Kadıköy,Fikirtepe,<5,,,", "I21,Kadıköy,Moda,5,2000,2.5,I21 (5)");
    }

    @Test
    void outcomesAreForWholeDays() {
        fill(reach(open("medical", 3600)), Map.of("outcome", "treatedOnScene")).ok();
        reach(open("medical", 60));
        open("medical", 60);

        assertThat(admin.get("/reports/tables/outcomes.csv?from=2026-03-01T08:30:00Z&to=2026-03-01T08:31:00Z")
                        .body()
                        .lines()
                        .skip(1))
                .containsExactly("treatedOnScene,1,50.0", "\"\",1,50.0");
    }

    @Test
    void missionsAreExportedAsTextToThoseWhoMayReadThem(@TempDir Path folder) throws IOException {
        long id = open("medical", 60);
        fill(reach(id), Map.of("outcome", "treatedOnScene")).ok();

        String time = "2026-03-01T12:30:00+03:00";
        assertThat(admin.get("/reports/missions.csv" + SPAN).body().lines().skip(1))
                .containsExactly(
                        "2026/1,%d,A,S,medical,red,,,2026-03-01T12:29:00+03:00,%2$s,,%2$s,,,,%2$s,completed,,treatedOnScene,false,'=2+2 göğüs"
                                .formatted(id, time));
        assertThat(readSheet(
                        Files.write(folder.resolve("missions.xlsx"), admin.download("/reports/missions.xlsx" + SPAN))))
                .contains(">=2+2 g")
                .doesNotContain("<f>");
        assertThat(admin.get("/journal?subject=reading/report/missions").each("items", "actor"))
                .contains("admin");
        assertThat(admin.get("/reports/missions.csv?from=2026-03-01T00:00:00Z&to=" + START)
                        .body())
                .hasLineCount(1);
        signInAs(Role.planner).get("/reports/missions.csv" + SPAN).refused(403, "forbidden");
    }

    private static String readSheet(Path workbook) throws IOException {
        try (var zip = new ZipFile(workbook.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
        }
    }

    @Test
    void anEmptySpanHasNoFiguresAndABadOneIsRefused() {
        for (ReportRoutes.ReportTable table : ReportRoutes.ReportTable.values()) {
            assertThat(admin.get("/reports/tables/" + table + ".csv" + SPAN).body())
                    .as(table.name())
                    .hasLineCount(1);
        }
        assertThat(admin.get("/reports/missions.csv").refused(400, "invalidFields"))
                .contains("from");
        admin.get("/reports/calls?from=2026-03-02T00:00:00Z&to=2026-03-01T00:00:00Z")
                .refused(400, "invalidFields");
        assertThat(admin.get("/reports/responses?from=2020-01-01T00:00:00Z&to=2026-03-01T00:00:00Z")
                        .refused(400, "invalidFields"))
                .contains("three years");
        assertThat(admin.get("/reports/missions.pdf" + SPAN).refused(400, "invalidFields"))
                .contains("csv, xlsx");
    }
}
