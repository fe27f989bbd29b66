package org.hizir.server.records.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hizir.base.Turkish;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SearchTest extends MappedCentreTest {
    private long patient(String name, String address, String... diagnoses) {
        long id = admin.post("/cases", "reason", "medical", "priority", "green", "address", address)
                .id();
        long mission = send("A", id).id();
        fill(formOf(mission), Map.of("name", name, "diagnoses", List.of(diagnoses)))
                .ok();
        step(mission, "onScene").ok();
        step(mission, "atStation").ok();
        return id;
    }

    private static Answer search(String... namesAndValues) {
        return admin.get("/search?"
                + IntStream.range(0, namesAndValues.length / 2)
                        .mapToObj(
                                n -> namesAndValues[2 * n] + "=" + URLEncoder.encode(namesAndValues[2 * n + 1], UTF_8))
                        .collect(joining("&")));
    }

    private static List<Long> casesOf(String... namesAndValues) {
        return search(namesAndValues).each("items", "case").stream()
                .map(Long::valueOf)
                .toList();
    }

    @BeforeEach
    void addUnit() {
        addUnits("A");
    }

    @Test
    void findsByTheStartsOfWordsInAnyOrderAndSpelling() {
        long isik = patient("IŞIK Gül Çağlayan", "Bağdat Cd. 12", "I21.9");
        long ismail = patient("İsmail Gülen", "Moda Caddesi", "I25", "J18.0");
        long arabic = patient("محمد Halabi", "Moda Caddesi");

        assertThat(casesOf("name", "cagla ışık")).containsExactly(isik);
        assertThat(casesOf("name", "GUL")).containsExactly(ismail, isik);
        assertThat(casesOf("name", "ISMAİL")).containsExactly(ismail);
        assertThat(casesOf("name", "محمد")).containsExactly(arabic);
        assertThat(casesOf("name", "mail")).isEmpty();
        assertThat(casesOf("name", "moda")).isEmpty();
        assertThat(casesOf("address", "bagdat caddesi no: 12")).containsExactly(isik);
        assertThat(casesOf("diagnosis", "ı2")).containsExactly(ismail, isik);
        assertThat(casesOf("diagnosis", "i219")).containsExactly(isik);
        assertThat(casesOf("name", "gül", "diagnosis", "J18", "address", "moda"))
                .containsExactly(ismail);
        assertThat(casesOf("name", "ışık", "diagnosis", "J18")).isEmpty();
    }

    @Test
    void wildcardsAndOperatorsAreOnlyText() {
        long id = patient("Ali O'Neil", "Moda");
        for (String typed : List.of("%", "_", "*", "a_i", "ali | veli", "!veli", "' or 1=1 --", "\\", ":*", "(")) {
            assertThat(casesOf("name", typed)).as(typed).isEmpty();
        }
        assertThat(casesOf("name", "o'neil")).containsExactly(id);
        assertThat(search("diagnosis", "I2%").refused(400, "invalidFields")).contains("ICD-10");
        assertThat(search("phone", "555").refused(400, "invalidFields")).contains("area code");
        search("from", "yesterday").refused(400, "invalidFields");
    }

    @Test
    void findsACaseWithNoFormByPhoneStreetAndDate() {
        long id = admin.post(
                        "/cases",
                        "reason",
                        "fire",
                        "priority",
                        "red",
                        "phone",
                        "0 (216) 555 01 42",
                        "lat",
                        SCENE.lat(),
                        "lon",
                        SCENE.lon())
                .id();
        openCase("green");

        assertThat(casesOf("phone", "+902165550142", "address", "ilica sk")).containsExactly(id);
        assertThat(casesOf("phone", "2165550142", "from", START.toString())).containsExactly(id);
        assertThat(casesOf("phone", "2165550142", "to", START.toString())).isEmpty();
    }

    @Test
    void followsCorrectionsAndMerges() {
        long kept = admin.post("/cases", "reason", "medical", "priority", "red", "address", "Caferağa Mah.")
                .id();
        long duplicate = openCase("red");
        long form = formOf(send("A", duplicate).id());
        fill(form, Map.of("name", "Ayşe Kaya", "identityNumber", "10000000146", "otherIdentity", "U 123-456"))
                .ok();
        fill(form, Map.of("name", "Ayşe Kayacan")).ok();
        admin.post("/cases/" + duplicate + "/merger", "into", kept).ok();

        assertThat(casesOf("name", "kayacan", "neighbourhood", "caferaga mahallesi"))
                .containsExactly(kept);
        assertThat(casesOf("identity", "100 000 001 46")).containsExactly(kept);
        assertThat(casesOf("identity", "u1234")).containsExactly(kept);
        assertThat(casesOf()).containsExactlyInAnyOrder(kept, duplicate);
        for (String table : List.of("case_entries", "case_facts")) {
            assertThat(sql.exists("(table %1$s except table fresh_%1$s) union all (table fresh_%1$s except table %1$s)"
                            .formatted(table)))
                    .as(table)
                    .isFalse();
        }
    }

    @Test
    void pagesAgreeWithAPlainFilter() {
        Random random = new Random(4);
        List<String> names = List.of("Ali", "Alişan", "Şule", "Sultan", "Işıl", "İsa");
        Map<Long, String> patients = new TreeMap<>(Comparator.reverseOrder());
        for (int n = 0; n < 16; n++) {
            clock.set(START.plusSeconds(n / 3));
            String name = names.get(random.nextInt(names.size())) + " " + names.get(random.nextInt(names.size()));
            patients.put(patient(name, "Moda"), " " + Turkish.fold(name));
        }
        for (String typed : List.of("ali", "su", "is", "alis", "isa", "z")) {
            List<Long> paged = new ArrayList<>();
            String cursor = "";
            do {
                JsonNode page =
                        search("name", typed, "limit", "2", "cursor", cursor).ok();
                page.get("items").forEach(hit -> paged.add(hit.get("case").asLong()));
                cursor = page.hasNonNull("next") ? page.get("next").asString() : "";
            } while (!cursor.isEmpty());
            assertThat(paged)
                    .as(typed)
                    .isEqualTo(patients.keySet().stream()
                            .filter(id -> patients.get(id).contains(" " + typed))
                            .toList());
        }
    }

    @Test
    void isJournalledWithItsTermsAsPersonalData() {
        patient("Zeynep Ak", "Moda");
        String form = search("name", "zeynep").each("items", "form").get(0);

        assertThat(sql.<String>get(
                        "select details || personal as text from journal where subject = 'reading/search/cases' order by seq desc limit 1",
                        row -> row.text("text")))
                .startsWith("{}")
                .contains("zeynep", "\"forms\":[" + form + "]");
        for (Role role : List.of(Role.planner, Role.callTaker, Role.crew, Role.hospital)) {
            signInAs(role).get("/search?name=zeynep").refused(403, "forbidden");
        }
    }
}
