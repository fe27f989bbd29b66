package org.hizir.server.records.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Test;

class PrivacyTest extends CentreTest {
    private static final String IDENTITY = "10000000146";

    @Test
    void erasingAPersonLeavesNoTraceInAnyTableAndTheJournalWhole() {
        addUnits("A");
        long mission = treat("Silinecek", "0555 000 11 22");
        fill(formOf(mission), Map.of("identityNumber", IDENTITY)).ok();
        admin.post("/privacy/erasure", "identity", IDENTITY).refused(409, "stillOpen");
        step(mission, "atStation").ok();
        step(treat("Kalacak", "0555 000 33 44"), "atStation").ok();
        admin.get("/callers/05550001122").ok();
        admin.post("/callers/05550001122/blocks", "minutes", 5, "reason", "Silinecek")
                .ok();
        long incident =
                admin.post("/incidents", "name", "Deprem", "lat", 40, "lon", 29).id();
        admin.post("/incidents/" + incident + "/casualties", "tag", "E1", "name", "Silinecek")
                .ok();
        admin.put("/incidents/" + incident + "/closure").ok();

        assertThat(admin.post("/privacy/export", "phone", "5550001122").body())
                .contains("+905550001122")
                .doesNotContain("Sokak");
        Object[] who = {"identity", IDENTITY, "phone", "5550001122", "tag", "e1"};
        assertThat(admin.post("/privacy/export", who).body())
                .contains("Silinecek Sokak", "Silinecek bulgu")
                .doesNotContain("Kalacak");
        admin.post("/privacy/erasure", who).ok();

        assertThat(listTablesWith("silinecek|" + IDENTITY + "|555 ?000 ?11 ?22"))
                .isEmpty();
        assertThat(listTablesWith("kalacak")).contains("cases", "forms", "journal", "answers");
        assertThat(admin.get("/forms/" + formOf(mission))
                        .ok()
                        .at("/content/age")
                        .asInt())
                .isEqualTo(70);
        assertThat(admin.get("/journal/verification").ok().get("firstBroken").isNull())
                .isTrue();
    }

    @Test
    void whatOutlivesItsPeriodGoesButNotBecauseTheClockLeaps() {
        addUnits("A");
        step(treat("Eskimiş", "0555 000 55 66"), "atStation").ok();
        admin.put("/privacy/retention", "recordDays", 30, "callDays", 30).ok();
        clock.set(START.plus(Duration.ofDays(31)));
        step(treat("Tazecik", "0555 000 77 88"), "atStation").ok();
        Journal journal = new Journal(sql, clock);
        new Retention(sql, journal, new Eraser(sql), clock, new Jobs()).apply();
        assertThat(listTablesWith("eskimi")).contains("cases");

        admin.put("/privacy/retention", "recordDays", 30, "callDays", 30).ok();
        assertThat(listTablesWith("eskimi|555 ?000 ?55 ?66")).isEmpty();
        assertThat(listTablesWith("tazecik")).contains("cases", "forms");
    }

    private static long treat(String word, String phone) {
        Client repeating = admin.with("Idempotency-Key", phone);
        long call = admin.post("/calls", "phone", phone).id();
        long id = repeating
                .post(
                        "/cases",
                        "reason",
                        "medical",
                        "priority",
                        "red",
                        "phone",
                        phone,
                        "address",
                        word + " Sokak",
                        "note",
                        word,
                        "call",
                        call)
                .id();
        admin.post("/calls/" + call + "/ending", "outcome", "newCase", "case", id, "note", word)
                .ok();
        admin.with("Idempotency-Key", phone + " note")
                .post("/cases/" + id + "/notes", "kind", "note", "text", word)
                .ok();
        long mission = send("A", id).id();
        carry(mission).ok();
        admin.with("Idempotency-Key", phone + " alert")
                .post("/missions/" + mission + "/pre-alerts", "summary", word)
                .ok();
        fill(formOf(mission), Map.of("name", word, "findings", word + " bulgu", "age", 70))
                .ok();
        return mission;
    }

    private static List<String> listTablesWith(String pattern) {
        return sql
                .list(
                        "select tablename::text from pg_tables where schemaname = current_schema()",
                        row -> row.text("tablename"))
                .stream()
                .filter(table -> sql.exists("select from " + table + " each where each::text ~* ?", pattern))
                .toList();
    }
}
