package org.hizir.server.dispatch.callers;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers a number's history from the records of calls, cases and forms. It only reads those. */
@Component
final class Callers {
    /** A number's own cases, and those that it rang about. */
    private static final String ITS_CASES = """
            with its as (select * from cases where id = any(array(
              (select id from cases where caller = ? order by opened_at desc limit 20)
              union (select case_id from calls where phone = ? and case_id is not null order by arrived_at desc limit 20))))
            """;

    private static final String HOAXES = """
            select arrived_at as time, outcome as kind, desk as recorded_by, note, recording, case_id from calls
              where phone = ? and outcome in ('hoax', 'abuse', 'test')
            union all select opened_at, 'falseAlarm', opened_by, closure_note,
                (select string_agg(recording, ' ') from calls where case_id = cases.id), id from cases
              where id in (select case_id from case_facts where false_alarm_by = ?)
            """;

    record Hoax(
            Instant time,
            String kind,
            @Nullable String recordedBy,
            @Nullable String note,
            @Nullable String recording,
            @Nullable Long caseId) {}

    private final Sql sql;
    private final Journal journal;
    private final Blocks blocks;
    private final Clock clock;

    Callers(Sql sql, Journal journal, Blocks blocks, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.blocks = blocks;
        this.clock = clock;
    }

    Caller lookUp(String phone) {
        List<Caller.KnownPlace> places = listPlaces(phone);
        List<Caller.EarlierPatient> patients = listPatients(phone);
        if (!patients.isEmpty()) {
            journal.recordReading("case", patients.get(0).caseId(), Map.of("caller", phone));
        }
        return new Caller(
                phone,
                sql.find(
                                "select name from subscribers where phone = ? and name is not null",
                                row -> row.text("name"),
                                phone)
                        .orElse(null),
                places.stream().filter(place -> place.lat() != null).findFirst().orElse(null),
                places,
                sql.list(
                        "select * from calls where phone = ? order by arrived_at desc limit 20",
                        Caller.EarlierCall.class,
                        phone),
                sql.list(
                        ITS_CASES + "select * from its order by opened_at desc limit 20",
                        Caller.EarlierCase.class,
                        phone,
                        phone),
                patients,
                sql.get(
                        "select count(*)::int as hoaxes from (" + HOAXES + ") hoaxes",
                        row -> row.count("hoaxes"),
                        phone,
                        phone),
                blocks.find(phone).orElse(null));
    }

    private List<Caller.KnownPlace> listPlaces(String phone) {
        return sql.list("""
                select 'handset' as source, null as address, lat, lon, accuracy_meters, time from handset_locations where phone = ?
                union all select 'subscriber', address, lat, lon, null, as_of from subscribers where phone = ?
                union all (select 'earlierCase', address, lat, lon, null, max(opened_at)
                  from (select * from cases where caller = ? order by opened_at desc limit 200) latest
                  where (address is not null or lat is not null) and closure is distinct from 'falseAlarm'
                  group by address, lat, lon order by 6 desc limit 3)
                order by time desc, source desc""", Caller.KnownPlace.class, phone, phone, phone);
    }

    private List<Caller.EarlierPatient> listPatients(String phone) {
        return sql.list(ITS_CASES + """
                select its.id as case_id, its.opened_at as time, content ->> 'name' as name, (content ->> 'age')::int as age, hospital,
                  array(select concat_ws(' ', given, diagnoses.name) from jsonb_array_elements_text(content -> 'diagnoses') given
                    left join diagnoses on code = given) as diagnoses
                from its join missions on case_id = its.id join forms on mission = missions.id
                where content ->> 'name' is not null or content -> 'diagnoses' -> 0 is not null or hospital is not null
                order by its.opened_at desc limit 20""", Caller.EarlierPatient.class, phone, phone);
    }

    List<Hoax> exportHoaxes(String phone) {
        journal.recordReading("caller", "hoaxes", Map.of("caller", phone));
        return sql.list(HOAXES + "order by time", Hoax.class, phone, phone);
    }

    /** A handset sends several texts as its fix improves, and they may come in any order. The newest fix stands. */
    void locate(String phone, Aml.HandsetFix fix) {
        Instant now = clock.instant();
        // A handset's clock may be anything, and a fix from the future would never be replaced.
        Instant time = Optional.ofNullable(fix.time())
                .filter(given -> given.isBefore(now) && given.isAfter(Field.EARLIEST_TIME))
                .orElse(now);
        sql.transaction(() -> {
            journal.record("caller", "handset", "located", Map.of(), Map.of("caller", phone, "fix", fix));
            return sql.update("""
                    insert into handset_locations as kept (phone, lat, lon, accuracy_meters, time) values (?, ?, ?, ?, ?)
                    on conflict (phone) do update set (lat, lon, accuracy_meters, time)
                      = (excluded.lat, excluded.lon, excluded.accuracy_meters, excluded.time) where kept.time <= excluded.time""", phone, fix.lat(), fix.lon(), fix.accuracyMeters(), time);
        });
    }
}
