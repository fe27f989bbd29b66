package org.hizir.server.disaster.plans;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.planning.region.Region;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.RunProgress;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The store of runs, which is also their queue. */
@Component
final class RunQueue {
    private static final String SUMMARY =
            "id, region_name, parameters, started_by, started_at, state, progress, trouble, results is not null as has_results";

    enum RunState {
        queued,
        running,
        finished,
        cancelled,
        failed
    }

    /** A run that was cancelled or failed may still have results: its best until then. */
    record Run(
            long id,
            String regionName,
            Parameters parameters,
            String startedBy,
            Instant startedAt,
            RunState state,
            @Nullable RunProgress progress,
            @Nullable String trouble,
            boolean hasResults) {}

    record Contents(Region region, @Nullable Results results) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    RunQueue(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    /** Newest first. */
    List<Run> list(long beforeId, int limit) {
        return sql.list(
                "select " + SUMMARY + " from runs where id < ? order by id desc limit ?", Run.class, beforeId, limit);
    }

    Run get(long id) {
        return sql.find("select " + SUMMARY + " from runs where id = ?", Run.class, id)
                .orElseThrow(() -> Refusal.notFound("run", id));
    }

    Contents getContents(long id) {
        return sql.find("select region, results from runs where id = ?", Contents.class, id)
                .orElseThrow(() -> Refusal.notFound("run", id));
    }

    Run add(Regions.Named region, Parameters parameters) {
        return sql.transaction(() -> {
            Run run = sql.get(
                    "insert into runs (region_name, region, parameters, started_by, started_at) values (?, ?::jsonb, ?::jsonb, ?, ?) returning "
                            + SUMMARY,
                    Run.class,
                    region.name(),
                    region.content(),
                    parameters,
                    Actor.currentUsername(),
                    clock.instant());
            journal.record("run", run.id(), "started", Map.of("name", region.name()));
            return run;
        });
    }

    Run cancel(long id) {
        return sql.transaction(() -> {
            if (sql.update(
                            "update runs set cancel_asked = true, state = replace(state, 'queued', 'cancelled') where id = ? and state in ('queued', 'running')",
                            id)
                    > 0) {
                journal.record("run", id, "cancelled", Map.of());
            }
            return get(id);
        });
    }

    void remove(long id) {
        sql.transaction(() -> {
            journal.record("run", get(id).id(), "removed", Map.of());
            return sql.update("delete from runs where id = ?", id);
        });
    }

    /** Takes the oldest that waits, and gives up on those whose node has fallen silent. */
    Optional<Run> claim() {
        sql.list(
                        "select id from runs where state = 'running' and heard_at < now() - interval '30 seconds'",
                        row -> row.whole("id"))
                .forEach(id -> end(id, RunState.failed, null, "The centre was stopped during the run"));
        return sql.find(
                "update runs set state = 'running', heard_at = now() where id = (select id from runs where state = 'queued' order by id limit 1 for update skip locked) returning "
                        + SUMMARY,
                Run.class);
    }

    /** False if it has been cancelled or removed. */
    boolean report(long id, RunProgress progress, @Nullable Results better) {
        return sql.find(
                        "update runs set heard_at = now(), progress = ?::jsonb, results = coalesce(?::jsonb, results) where id = ? returning cancel_asked",
                        row -> !row.flag("cancel_asked"),
                        progress,
                        better,
                        id)
                .orElse(false);
    }

    void end(long id, RunState state, @Nullable Results results, @Nullable String trouble) {
        sql.transaction(() -> {
            journal.record("run", id, "ended", Map.of("state", state));
            return sql.update(
                    "update runs set state = ?, results = coalesce(?::jsonb, results), trouble = ? where id = ?",
                    state,
                    results,
                    trouble,
                    id);
        });
    }
}
