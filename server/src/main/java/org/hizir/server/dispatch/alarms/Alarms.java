package org.hizir.server.dispatch.alarms;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.Policies;
import org.hizir.server.core.policy.Policy;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.missions.Missions;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Deadlines are derived from stored times, so they survive a restart. Missing one is recorded once, by whichever node is first. */
@Component
final class Alarms {
    /** {@code escalated} once it has gone unacknowledged for long enough to reach the supervisor. */
    record Alarm(
            long id,
            String deadline,
            Instant raisedAt,
            boolean escalated,
            @Nullable String acknowledgedBy,
            @Nullable String note) {}

    record Timer(@JsonUnwrapped Deadline deadline, @Nullable Alarm alarm) {}

    private final Sql sql;
    private final Journal journal;
    private final Cases cases;
    private final Missions missions;
    private final Policies policies;
    private final Clock clock;

    Alarms(Sql sql, Journal journal, Cases cases, Missions missions, Policies policies, Clock clock, Jobs jobs) {
        this.sql = sql;
        this.journal = journal;
        this.cases = cases;
        this.missions = missions;
        this.policies = policies;
        this.clock = clock;
        jobs.assign(Job.timeLimits, this::raiseDue);
    }

    /** The soonest due first. */
    List<Timer> listTimers() {
        Policy policy = policies.get();
        Map<Long, Case> open = cases.listOpen().stream().collect(toMap(Case::id, Function.identity()));
        List<Deadline> deadlines = Stream.concat(
                        open.values().stream().map(waiting -> Deadline.findFor(waiting, policy)),
                        missions.listOpen().stream()
                                .map(mission -> Optional.ofNullable(open.get(mission.caseId()))
                                        .flatMap(on -> Deadline.findFor(mission, on, policy))))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Deadline::dueAt))
                .toList();
        Map<String, Alarm> raised = sql
                .list(
                        "select * from alarms where deadline = any(?)",
                        Alarm.class,
                        deadlines.stream().map(Deadline::key).toList())
                .stream()
                .collect(toMap(Alarm::deadline, Function.identity()));
        return deadlines.stream()
                .map(deadline -> new Timer(deadline, raised.get(deadline.key())))
                .toList();
    }

    private void raiseDue() {
        Instant now = clock.instant();
        int escalationSeconds = policies.get().escalationSeconds();
        for (Timer timer : listTimers()) {
            Alarm alarm = timer.alarm();
            Deadline deadline = timer.deadline();
            if (alarm == null && now.isAfter(deadline.dueAt())) {
                record(
                        deadline,
                        "raised",
                        "insert into alarms (deadline, raised_at) values (?, ?) on conflict do nothing returning *",
                        deadline.key(),
                        now);
            } else if (alarm != null
                    && !alarm.escalated()
                    && alarm.acknowledgedBy() == null
                    && now.isAfter(alarm.raisedAt().plusSeconds(escalationSeconds))) {
                record(
                        deadline,
                        "escalated",
                        "update alarms set escalated = true where id = ? and not escalated and acknowledged_by is null returning *",
                        alarm.id());
            }
        }
    }

    private void record(Deadline deadline, String verb, String change, Object... arguments) {
        sql.transaction(() -> {
            Optional<Alarm> changed = sql.find(change, Alarm.class, arguments);
            changed.ifPresent(alarm -> journal.record("alarm", alarm.id(), verb, deadline));
            return changed;
        });
    }

    /** The first to acknowledge it is the one on record. */
    Alarm acknowledge(long id, @Nullable String note) {
        return sql.transaction(() -> {
            if (sql.update(
                            "update alarms set acknowledged_by = ?, acknowledged_at = ?, note = ? where id = ? and acknowledged_by is null",
                            Actor.currentUsername(),
                            clock.instant(),
                            note,
                            id)
                    > 0) {
                journal.record("alarm", id, "acknowledged", Map.of(), note == null ? null : Map.of("note", note));
            }
            return sql.find("select * from alarms where id = ?", Alarm.class, id)
                    .orElseThrow(() -> Refusal.notFound("alarm", id));
        });
    }
}
