package org.hizir.server.dispatch.hazards;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.CaseMerged;
import org.hizir.server.dispatch.cases.HazardKind;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
public final class Hazards {
    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Hazards(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    public List<Hazard> listOf(long caseId) {
        return sql.list(
                "select hazards.* from cases, hazards_of(cases) hazards where cases.id = ? order by hazards.id",
                Hazard.class,
                caseId);
    }

    List<Hazard> listOfAddresses(long beforeId, int limit) {
        return sql.list(
                "select * from hazards where case_id is null and lifted_at is null and id < ? order by id desc limit ?",
                Hazard.class,
                beforeId,
                limit);
    }

    Hazard add(
            HazardKind kind,
            @Nullable String note,
            @Nullable Long caseId,
            @Nullable Point point,
            @Nullable String address) {
        return sql.transaction(() -> record(
                "added",
                sql.get(
                        "insert into hazards (kind, note, case_id, lat, lon, address, added_by, added_at) values (?, ?, ?, ?, ?, ?, ?, ?) returning *",
                        Hazard.class,
                        kind,
                        note,
                        caseId,
                        point == null ? null : point.lat(),
                        point == null ? null : point.lon(),
                        address,
                        Actor.currentUsername(),
                        clock.instant())));
    }

    Hazard lift(long id) {
        return sql.transaction(() -> record(
                "lifted",
                sql.find(
                                "update hazards set lifted_at = coalesce(lifted_at, ?) where id = ? returning *",
                                Hazard.class,
                                clock.instant(),
                                id)
                        .orElseThrow(() -> Refusal.notFound("hazard", id))));
    }

    @EventListener
    void follow(CaseMerged merged) {
        sql.update(
                "update hazards set case_id = ? where case_id = ?",
                merged.into(),
                merged.duplicate().id());
    }

    /** Each open case that it bears on is said to have changed, so that its screens show the warning at once. */
    private Hazard record(String verb, Hazard hazard) {
        journal.record("hazard", hazard.id(), verb, Map.of("kind", hazard.kind()), hazard);
        sql.list(
                        "select id from cases where status <> 'closed' and (id = ? or (abs(lat - ?) < 0.001 and abs(lon - ?) < 0.001))",
                        row -> row.whole("id"),
                        hazard.caseId(),
                        hazard.lat(),
                        hazard.lon())
                .forEach(caseId -> journal.record("case", caseId, "hazardsChanged", Map.of("kind", hazard.kind())));
        return hazard;
    }
}
