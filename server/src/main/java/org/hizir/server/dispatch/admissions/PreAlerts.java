package org.hizir.server.dispatch.admissions;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Warnings to a hospital of a patient that it must prepare for. */
@Component
final class PreAlerts {
    record PreAlert(
            long id,
            long mission,
            String hospital,
            String summary,
            String sentBy,
            Instant sentAt,
            @Nullable String acknowledgedBy,
            @Nullable Instant acknowledgedAt) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    PreAlerts(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    /** Oldest first. */
    List<PreAlert> listOf(List<Long> missions) {
        return sql.list(
                "select * from pre_alerts where mission = any(?::bigint[]) order by id", PreAlert.class, missions);
    }

    PreAlert get(long id) {
        return sql.find("select * from pre_alerts where id = ?", PreAlert.class, id)
                .orElseThrow(() -> Refusal.notFound("pre-alert", id));
    }

    PreAlert send(long mission, String hospital, String summary) {
        return sql.transaction(() -> {
            PreAlert alert = sql.get(
                    "insert into pre_alerts (mission, hospital, summary, sent_by, sent_at) values (?, ?, ?, ?, ?) returning *",
                    PreAlert.class,
                    mission,
                    hospital,
                    summary,
                    Actor.currentUsername(),
                    clock.instant());
            journal.record("preAlert", alert.id(), "sent", Map.of("mission", mission), alert);
            return alert;
        });
    }

    PreAlert acknowledge(long id) {
        return sql.transaction(() -> {
            if (sql.update(
                            "update pre_alerts set acknowledged_by = ?, acknowledged_at = ? where id = ? and acknowledged_at is null",
                            Actor.currentUsername(),
                            clock.instant(),
                            id)
                    > 0) {
                journal.record("preAlert", id, "acknowledged", Map.of());
            }
            return get(id);
        });
    }
}
