package org.hizir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hizir.base.Turkish;

/** What {@link YearBenchmark} asks. The terms are taken from patients spread evenly over the year. */
final class YearQuestions {
    private static final int SAMPLES = 200;

    private record Patient(
            String name,
            String identity,
            String phone,
            String neighbourhood,
            String street,
            String code,
            Instant time) {}

    private final List<Patient> patients = new ArrayList<>();

    YearQuestions(Statement database, int cases) throws SQLException {
        try (ResultSet row = database.executeQuery("""
                select content ->> 'name', content ->> 'identityNumber', caller, neighbourhood, street, content -> 'diagnoses' ->> 0,
                  extract(epoch from cases.opened_at)::bigint
                from generate_series(1, %d) n join forms on forms.id = n * %d join missions on missions.id = mission
                  join cases on cases.id = case_id order by md5(n::text)""".formatted(SAMPLES, cases / SAMPLES))) {
            while (row.next()) {
                patients.add(new Patient(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        Instant.ofEpochSecond(row.getLong(7))));
            }
        }
    }

    Map<String, List<String>> listLookUps() {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        kinds.put("a number with a case", each(patient -> "/callers/" + encode(patient.phone())));
        kinds.put(
                "the 20 that call most",
                IntStream.range(0, SAMPLES)
                        .mapToObj(n -> "/callers/0532" + (1_000_000 + n % 20))
                        .toList());
        kinds.put(
                "an unknown number",
                IntStream.range(0, SAMPLES)
                        .mapToObj(n -> "/callers/0533" + (1_000_000 + n))
                        .toList());
        return kinds;
    }

    Map<String, List<String>> listSearches() {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        kinds.put(
                "first name, 3 letters",
                each(patient -> search("name", patient.name().substring(0, 3))));
        kinds.put("whole name, folded", each(patient -> search("name", Turkish.fold(patient.name()))));
        kinds.put("identity number", each(patient -> search("identity", patient.identity())));
        kinds.put("phone", each(patient -> search("phone", patient.phone().substring(3))));
        kinds.put(
                "neighbourhood, street",
                each(patient -> search("neighbourhood", patient.neighbourhood(), "address", patient.street())));
        kinds.put("diagnosis", each(patient -> search("diagnosis", patient.code())));
        kinds.put(
                "name, chapter, month",
                each(patient -> search(
                        "name",
                        patient.name().split(" ", -1)[1],
                        "diagnosis",
                        patient.code().substring(0, 1),
                        "from",
                        patient.time().minus(Duration.ofDays(30)).toString(),
                        "to",
                        patient.time().toString())));
        kinds.put(
                "common words, no match",
                each(patient -> search(
                        "name", patient.name().substring(0, 2), "diagnosis", "R", "neighbourhood", "Esenyurt Pendik")));
        return kinds;
    }

    private List<String> each(Function<Patient, String> path) {
        return patients.stream().map(path).toList();
    }

    private static String search(String... namesAndValues) {
        return "/search?limit=50"
                + IntStream.range(0, namesAndValues.length / 2)
                        .mapToObj(n -> "&" + namesAndValues[2 * n] + "=" + encode(namesAndValues[2 * n + 1]))
                        .collect(joining());
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
