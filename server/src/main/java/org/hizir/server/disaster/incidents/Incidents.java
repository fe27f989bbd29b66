package org.hizir.server.disaster.incidents;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hizir.planning.triage.RpmCoding;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.CaseMerged;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The store of incidents and their triage points. */
@Component
final class Incidents {
    private final Sql sql;
    private final Journal journal;
    private final Cases cases;
    private final Clock clock;

    Incidents(Sql sql, Journal journal, Cases cases, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.cases = cases;
        this.clock = clock;
    }

    Incident get(long id) {
        return sql.find("select * from incidents where id = ?", Incident.class, id)
                .orElseThrow(() -> Refusal.notFound("incident", id));
    }

    /** Newest first. */
    List<Incident> list(long beforeId, int limit) {
        return sql.list(
                "select * from incidents where id < ? order by id desc limit ?", Incident.class, beforeId, limit);
    }

    Optional<Incident> findOpenOf(long caseId) {
        return sql.find("select * from incidents where case_id = ? and closed_at is null", Incident.class, caseId);
    }

    /** Without a case to grow from, it opens one, as somebody has to go to the scene. */
    Incident open(String name, double lat, double lon, @Nullable Long fromCase) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            long caseId = fromCase == null
                    ? cases.open(
                                    new CaseDetails(
                                            Reason.disaster,
                                            Priority.red,
                                            null,
                                            lat,
                                            lon,
                                            null,
                                            name,
                                            List.of(),
                                            false,
                                            null),
                                    null,
                                    false)
                            .id()
                    : cases.get(fromCase).id();
            findOpenOf(caseId).ifPresent(other -> {
                throw new Refusal(ProblemCode.alreadySettled, "Case " + caseId + " is already incident " + other.id());
            });
            Incident incident = sql.get(
                    "insert into incidents (name, lat, lon, case_id, rule, carry_t3, opened_at) values (?, ?, ?, ?, ?, false, ?) returning *",
                    Incident.class,
                    name,
                    lat,
                    lon,
                    caseId,
                    Incident.LiveRule.mostUrgent,
                    clock.instant());
            // Casualties may be read at a hospital's door before anybody has declared the incident.
            sql.update("update casualties set incident = ? where incident is null", incident.id());
            journal.record("incident", incident.id(), "opened", Map.of("case", caseId), Map.of("name", name));
            return incident;
        });
    }

    Incident setRules(long id, Incident.LiveRule rule, boolean carryT3) {
        return change(
                id, "rulesChosen", Map.of("rule", rule, "carryT3", carryT3), "rule = ?, carry_t3 = ?", rule, carryT3);
    }

    Incident setCommander(long id, String unit) {
        return change(id, "commandHandedOver", Map.of("unit", unit), "chosen_commander = ?", unit);
    }

    Incident close(long id) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            sql.update("update casualties set archived = true where incident = ?", id);
            return change(id, "closed", Map.of(), "closed_at = ?", clock.instant());
        });
    }

    /** Reopening takes no tag back: one that has since been given to somebody else stays theirs. */
    Incident reopen(long id) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            if (sql.update("update incidents set closed_at = null where id = ? and closed_at is not null", id) > 0) {
                sql.update(
                        "update casualties set archived = false where incident = ? and tag not in (select tag from casualties where not archived)",
                        id);
                journal.record("incident", id, "reopened", Map.of());
            }
            return get(id);
        });
    }

    private Incident change(long id, String verb, Map<String, Object> details, String assignments, Object... values) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            get(id).requireOpen();
            sql.update(
                    "update incidents set " + assignments + " where id = ?",
                    Stream.concat(Stream.of(values), Stream.of(id)).toArray());
            journal.record("incident", id, verb, new TreeMap<>(details));
            return get(id);
        });
    }

    List<Incident.TriagePoint> listPoints(long incident) {
        return sql.list(
                "select * from triage_points where incident = ? order by id", Incident.TriagePoint.class, incident);
    }

    Incident.TriagePoint getPoint(long id) {
        return sql.find("select * from triage_points where id = ?", Incident.TriagePoint.class, id)
                .orElseThrow(() -> new InvalidField("point", id + " is not a triage point"));
    }

    Incident.TriagePoint addPoint(long incident, String name, double lat, double lon) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            journal.record("incident", get(incident).requireOpen().id(), "pointAdded", Map.of("name", name));
            return sql.get(
                    "insert into triage_points (incident, name, lat, lon) values (?, ?, ?, ?) returning *",
                    Incident.TriagePoint.class,
                    incident,
                    name,
                    lat,
                    lon);
        });
    }

    RpmCoding getCoding() {
        return sql.find(
                        "select coding::text from rpm_coding",
                        row -> JsonMapper.shared().readValue(row.text("coding"), RpmCoding.class))
                .orElse(RpmCoding.UNVERIFIED);
    }

    RpmCoding setCoding(RpmCoding coding) {
        return sql.transaction(() -> {
            sql.update(
                    "insert into rpm_coding (coding) values (?::jsonb) on conflict (single) do update set coding = excluded.coding",
                    coding);
            journal.record("incident", "coding", "updated", coding);
            return coding;
        });
    }

    @EventListener
    void follow(CaseMerged merged) {
        sql.update(
                "update incidents set case_id = ? where case_id = ?",
                merged.into(),
                merged.duplicate().id());
        sql.update(
                "update casualties set case_id = ? where case_id = ?",
                merged.into(),
                merged.duplicate().id());
    }
}
