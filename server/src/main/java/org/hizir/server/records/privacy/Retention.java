package org.hizir.server.records.privacy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.resources.tracking.Seals;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Erases what has outlived its period, a little at a time. */
@Component
final class Retention {
    private static final int BATCH = 500;
    private static final int SHORTEST_DAYS = 30;

    /**
     * For how many days each kind of data is kept. Null keeps it for ever.
     *
     * @param recordDays patients' and callers' details in closed cases, forms and incidents, and free text elsewhere
     */
    record Periods(
            @Nullable Integer recordDays,
            @Nullable Integer callDays,
            @Nullable Integer fixDays) {
        Periods {
            Field.within("recordDays", recordDays, SHORTEST_DAYS, 36_500);
            Field.within("callDays", callDays, SHORTEST_DAYS, 36_500);
            Field.within("fixDays", fixDays, SHORTEST_DAYS, 36_500);
        }
    }

    private final Sql sql;
    private final Journal journal;
    private final Eraser eraser;
    private final Clock clock;

    Retention(Sql sql, Journal journal, Eraser eraser, Clock clock, Jobs jobs) {
        this.sql = sql;
        this.journal = journal;
        this.eraser = eraser;
        this.clock = clock;
        jobs.assign(Job.retention, this::apply);
    }

    Periods get() {
        return sql.find("select * from retention", Periods.class).orElse(new Periods(null, null, null));
    }

    Periods set(Periods periods) {
        sql.transaction(() -> {
            journal.record("privacy", "retention", "updated", periods);
            sql.update("delete from retention");
            return sql.update(
                    "insert into retention (record_days, call_days, fix_days, as_of) values (?, ?, ?, ?)",
                    periods.recordDays(),
                    periods.callDays(),
                    periods.fixDays(),
                    clock.instant());
        });
        apply();
        return periods;
    }

    /** Retention keeps a time of its own, which moves by at most ten minutes a run, so a clock that leaps years ahead erases next to nothing early. */
    void apply() {
        sql.find(
                        "update retention set as_of = least(?, as_of + interval '10 minutes') returning as_of",
                        row -> row.time("as_of"),
                        clock.instant())
                .ifPresent(now -> {
                    Periods periods = get();
                    Function<@Nullable Integer, Optional<Instant>> before =
                            days -> Optional.ofNullable(days).map(whole -> now.minus(Duration.ofDays(whole)));
                    before.apply(periods.recordDays()).ifPresent(time -> sql.transaction(() -> eraseRecords(time)));
                    before.apply(periods.callDays()).ifPresent(time -> sql.transaction(() -> eraseCalls(time)));
                    before.apply(periods.fixDays()).ifPresent(time -> {
                        new Seals(sql, journal).expire(time);
                        sql.update("delete from set_aside_fixes where received_at < ?", time);
                    });
                });
    }

    private Traces eraseRecords(Instant before) {
        sql.update(
                "update journal set personal = null, salt = null where seq in (select seq from (select seq, time from journal where personal is not null order by seq limit ?) oldest where time < ?)",
                20 * BATCH,
                before);
        sql.update("delete from messages where sent_at < ?", before);
        sql.update("delete from handovers where handed_at < ?", before);
        sql.update("delete from hazards where case_id is null and lifted_at < ?", before);
        sql.update("update alarms set note = null where note is not null and raised_at < ?", before);
        sql.update("update vehicle_alarms set note = null where note is not null and raised_at < ?", before);
        return erase(new Traces(
                List.of(),
                Traces.listIds(sql, "select id from cases where not erased and closed_at < ? limit ?", before, BATCH),
                List.of(),
                List.of(),
                Traces.listIds(
                        sql,
                        "select id from casualties where archived and coalesce(name, features) is not null and incident in (select id from incidents where closed_at < ?) limit ?",
                        before,
                        BATCH),
                Traces.listIds(
                        sql,
                        "select id from bookings where state = 'cancelled' and due_at < ? and details -> 'note' is not null limit ?",
                        before,
                        BATCH)));
    }

    private Traces eraseCalls(Instant before) {
        sql.update("delete from handset_locations where time < ?", before);
        sql.update("delete from blocks where ends_at < ?", before);
        return erase(new Traces(
                List.of(),
                List.of(),
                List.of(),
                Traces.listIds(
                        sql,
                        "select id from calls where arrived_at < ? and coalesce(presented, phone, note, recording) is not null limit ?",
                        before,
                        4 * BATCH),
                List.of(),
                List.of()));
    }

    private Traces erase(Traces traces) {
        int records = traces.ownCases().size()
                + traces.calls().size()
                + traces.casualties().size()
                + traces.bookings().size();
        if (records > 0) {
            eraser.erase(traces);
            journal.record("privacy", "retention", "erased", Map.of("records", records));
        }
        return traces;
    }
}
