package org.hizir.benchmarks;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Holds a database against what its clients were told, and against the rules that must never break. */
final class Audit {
    private static final Map<String, String> BREACHES = Map.of(
            "a unit has two open missions",
                    "select unit from missions where ended_at is null group by 1 having count(*) > 1",
            "protocol numbers have a gap",
                    "select protocol_year from missions group by 1 having max(protocol_serial) <> count(*)",
            "a unit off duty has a mission",
                    "select unit from missions join units on units.id = unit where ended_at is null and duty <> 'onDuty'",
            "a closed case has a unit on its way",
                    "select missions.id from missions join cases on cases.id = case_id where status = 'closed' and ended_at is null and not exists (select from mission_steps where mission = missions.id and step <> 'departed')",
            "an active case has no unit",
                    "select id from cases where status = 'active' and not exists (select from missions where case_id = cases.id and ended_at is null)",
            "beds taken are not the admissions",
                    "select hospital from hospital_beds where taken <> (select count(*) from casualties where place = 'hospital' and place_id = hospital)",
            "a case has no journal entry, or two",
                    "select id from cases where (select count(*) from journal where subject = 'case/' || id and action = 'case.opened') <> 1",
            "an alarm was raised twice",
                    "select subject from journal where action = 'alarm.raised' group by 1 having count(*) > 1");

    private Audit() {}

    /** Prints the findings, and says whether all is sound. */
    static boolean run(Connection database, Mix mix, RunningCentre centre) throws SQLException {
        long lost = 0;
        long surplus = 0;
        for (Map.Entry<String, Set<String>> kind : mix.acknowledged.entrySet()) {
            List<String> stored = list(database, kind.getKey());
            long kept =
                    stored.stream().distinct().filter(kind.getValue()::contains).count();
            lost += kind.getValue().size() - kept;
            surplus += stored.size() - kept;
        }
        List<String> broken = new ArrayList<>();
        for (Map.Entry<String, String> breach : BREACHES.entrySet()) {
            List<String> found = list(database, breach.getValue());
            if (!found.isEmpty()) {
                broken.add(breach.getKey() + ": " + found);
            }
        }
        boolean verifies = centre.send("GET", "/journal/verification", "").contains("\"firstBroken\":null");
        System.out.printf(
                Locale.ROOT,
                "%,d requests, %,d acknowledged records: %d lost, %d doubled, %d answers of 500. Broken rules: %s. The journal verifies: %b%n",
                mix.answered.get(),
                mix.acknowledged.values().stream().mapToInt(Set::size).sum(),
                lost,
                surplus,
                mix.failures.get(),
                broken,
                verifies);
        return lost == 0 && surplus == 0 && broken.isEmpty() && verifies;
    }

    static List<String> list(Connection database, String query) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
