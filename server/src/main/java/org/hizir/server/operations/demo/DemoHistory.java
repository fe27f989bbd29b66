package org.hizir.server.operations.demo;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.maps.search.Place;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.callers.CallOutcome;
import org.hizir.server.dispatch.calls.Call;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.CaseReport;
import org.hizir.server.dispatch.cases.Phones;
import org.hizir.server.dispatch.forms.FormContent;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.geography.addresses.AddressBook;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Writes a demo's past straight into the tables. Played through the ordinary routes, some weeks would take a minute, and
 * the demo must start in seconds.
 */
@Component
final class DemoHistory {
    /** With no {@code outcome}, it was missed. */
    record PastCall(
            Instant arrivedAt,
            String phone,
            String desk,
            int waitSeconds,
            @Nullable CallOutcome outcome,
            @Nullable PastCase opened) {}

    record PastCase(
            CaseReport details,
            String unit,
            Instant assigned,
            Map<Step, Instant> steps,
            @Nullable String hospital,
            FormContent form) {}

    private static final int TALK_SECONDS = 28;

    private final Sql sql;
    private final Journal journal;
    private final AddressBook addresses;
    private final ZoneId zone;

    DemoHistory(Sql sql, Journal journal, AddressBook addresses, Settings settings) {
        this.sql = sql;
        this.journal = journal;
        this.addresses = addresses;
        this.zone = settings.timeZone();
    }

    /**
     * Leaves out the cases of a unit that a quick visitor has already sent. A unit's status follows the mission that was
     * entered last, so it would show as free.
     */
    int enter(List<PastCall> offered) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            List<String> busy = sql.list("select unit from missions where ended_at is null", row -> row.text("unit"));
            List<PastCall> calls = offered.stream()
                    .filter(call -> call.opened() == null
                            || !busy.contains(call.opened().unit()))
                    .toList();
            calls.forEach(this::enter);
            journal.record("demo", "history", "imported", Map.of("calls", calls.size()));
            return calls.size();
        });
    }

    private void enter(PastCall call) {
        Instant answered = call.outcome() == null ? null : call.arrivedAt().plusSeconds(call.waitSeconds());
        sql.update(
                """
                insert into calls (source, presented, phone, state, desk, arrived_at, offered_at, answered_at, ended_at, outcome, case_id)
                values ('webhook', ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                call.phone(),
                Phones.findNumber(call.phone()).orElse(null),
                answered == null ? Call.CallState.missed : Call.CallState.ended,
                call.desk(),
                call.arrivedAt(),
                call.arrivedAt(),
                answered,
                answered == null ? null : answered.plusSeconds(TALK_SECONDS),
                call.outcome(),
                call.opened() == null ? null : enterCase(call, call.opened()));
    }

    private long enterCase(PastCall call, PastCase past) {
        CaseDetails details = past.details().toDetails();
        Optional<Place> near = details.findPlace().flatMap(addresses::findForFiling);
        Instant ended = Collections.max(past.steps().values());
        long id = sql.get(
                """
                insert into cases (reason, priority, phone, caller, lat, lon, address, note, district, neighbourhood, street,
                  status, closure, opened_at, received_at, opened_by, closed_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'closed', 'completed', ?, ?, ?, ?) returning id""",
                row -> row.whole("id"),
                details.reason(),
                details.priority(),
                call.phone(),
                Phones.findNumber(call.phone()).orElse(null),
                details.lat(),
                details.lon(),
                details.address(),
                details.note(),
                near.map(Place::district).orElse(null),
                near.map(Place::neighbourhood).orElse(null),
                near.map(Place::street).orElse(null),
                call.arrivedAt(),
                call.arrivedAt().plusSeconds(call.waitSeconds() + (long) TALK_SECONDS),
                call.desk(),
                ended);
        int year = past.assigned().atZone(zone).getYear();
        sql.update(
                """
                with mission as (
                  insert into missions (protocol_year, protocol_serial, case_id, unit, hospital, assigned_at, received_at, assigned_by, ended_at, ending)
                  select ?, coalesce(max(protocol_serial), 0) + 1, ?, ?, ?, ?, ?, ?, ?, 'completed' from missions where protocol_year = ? returning *),
                steps as (insert into mission_steps (mission, step, time, received_at)
                  select id, step, time, time from mission, unnest(?, ?::timestamptz[]) given (step, time))
                insert into forms (mission, content, opened_at, closed_at, closed_by) select id, ?::jsonb, assigned_at, ended_at, assigned_by from mission""",
                year,
                id,
                past.unit(),
                past.hospital(),
                past.assigned(),
                past.assigned(),
                call.desk(),
                ended,
                year,
                List.copyOf(past.steps().keySet()),
                List.copyOf(past.steps().values()),
                past.form());
        return id;
    }
}
