package org.hizir.server.dispatch.missions;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hizir.maps.routing.Criterion;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.CaseMerged;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The store of missions. {@link Dispatcher} decides what may be written, and holds the lock while it is. */
@Component
public final class Missions {
    private static final String SELECT = """
            select missions.*, steps.* from missions, lateral (
              select coalesce(array_agg(step), '{}') as steps,
                coalesce(array_agg(extract(epoch from time)::bigint::text), '{}') as step_times,
                coalesce(array_agg(extract(epoch from received_at)::bigint::text), '{}') as step_receipts
              from mission_steps where mission = missions.id) steps
            """;

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;
    private final ZoneId zone;
    private final ApplicationEventPublisher events;

    Missions(Sql sql, Journal journal, Clock clock, Settings settings, ApplicationEventPublisher events) {
        this.events = events;
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
        this.zone = settings.timeZone();
    }

    /** Whether the unit was ever sent to the case. */
    public boolean wasSent(String unit, long caseId) {
        return sql.exists("select from missions where case_id = ? and unit = ?", caseId, unit);
    }

    public boolean belongsTo(String unit, long missionId) {
        return sql.exists("select from missions where id = ? and unit = ?", missionId, unit);
    }

    /** Refuses a crew any case but those that it was sent to. */
    public void requireAccessToCase(Actor actor, long caseId) {
        if (actor.unit() != null && !wasSent(actor.unit(), caseId)) {
            throw new Refusal(ProblemCode.forbidden, "A crew sees only the cases that it was sent to");
        }
    }

    /** Refuses a crew any mission but its own. */
    public Mission getFor(Actor actor, long id) {
        if (actor.unit() != null && !belongsTo(actor.unit(), id)) {
            throw new Refusal(ProblemCode.forbidden, "A crew works only on its own missions");
        }
        return get(id);
    }

    public List<Mission> listOpen() {
        return list(null, null, true, Long.MAX_VALUE, Integer.MAX_VALUE);
    }

    public Mission get(long id) {
        return sql.find(SELECT + "where id = ?", Missions::read, id).orElseThrow(() -> Refusal.notFound("mission", id));
    }

    public Optional<Mission> findLatestOf(String unit) {
        return sql.find(SELECT + "where unit = ? and not paper order by id desc limit 1", Missions::read, unit);
    }

    public List<Mission> listLatestOfEachUnit() {
        return sql.list(
                SELECT
                        + "where id = any(array(select (select max(id) from missions where unit = units.id and not paper) from units))",
                Missions::read);
    }

    /** The missions whose units are still at work on the case. */
    public List<Mission> listWorkingOn(long caseId) {
        return list(caseId, null, true, Long.MAX_VALUE, Integer.MAX_VALUE).stream()
                .filter(mission -> mission.status().isOnCase())
                .toList();
    }

    /** Newest first. A null filter lets all through. */
    List<Mission> list(@Nullable Long caseId, @Nullable String unit, boolean onlyOpen, long beforeId, int limit) {
        String conditions = (caseId == null ? "" : "case_id = ? and ")
                + (unit == null ? "" : "unit = ? and ")
                + (onlyOpen ? "ended_at is null and " : "");
        Object[] arguments = Stream.of(caseId, unit, beforeId, limit)
                .filter(Objects::nonNull)
                .toArray();
        return sql.list(SELECT + "where " + conditions + "id < ? order by id desc limit ?", Missions::read, arguments);
    }

    /** A sequence would leave a gap at each refusal. Under the lock, the highest number and one more leaves none. */
    Mission add(long caseId, String unit, Instant assignedAt, boolean paper) {
        int year = assignedAt.atZone(zone).getYear();
        Mission mission = get(sql.get(
                """
                insert into missions (protocol_year, protocol_serial, case_id, unit, assigned_at, received_at, assigned_by, paper)
                select ?, coalesce(max(protocol_serial), 0) + 1, ?, ?, ?, ?, ?, ? from missions where protocol_year = ?
                returning id""",
                row -> row.whole("id"),
                year,
                caseId,
                unit,
                assignedAt,
                clock.instant(),
                Actor.currentUsername(),
                paper,
                year));
        record(mission, "assigned", Map.of("protocolNumber", mission.protocolNumber(), "time", assignedAt), null);
        events.publishEvent(new MissionAdded(mission.id()));
        return mission;
    }

    Mission addStep(Mission mission, Step step, Instant time, @Nullable String hospital) {
        sql.update(
                "insert into mission_steps (mission, step, time, received_at) values (?, ?, ?, ?)",
                mission.id(),
                step,
                time,
                clock.instant());
        if (hospital != null) {
            sql.update("update missions set hospital = ? where id = ?", hospital, mission.id());
        }
        record(mission, step.name(), Map.of("time", time), hospital == null ? null : Map.of("hospital", hospital));
        return get(mission.id());
    }

    /** The first acknowledgement stands, whether it came from the crew's app or by radio. */
    public Mission acknowledge(long id, @Nullable Instant time) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Instant happened = Field.happenedAt(time, clock.instant());
            if (sql.update(
                            "update missions set acknowledged_at = greatest(?, assigned_at) where id = ? and acknowledged_at is null",
                            happened,
                            id)
                    > 0) {
                record(get(id), "acknowledged", Map.of("time", happened), null);
            }
            return get(id);
        });
    }

    Mission carryToAddress(Mission mission) {
        sql.update("update missions set to_address = true where id = ?", mission.id());
        return get(mission.id());
    }

    Mission redirect(Mission mission, String hospital) {
        sql.update("update missions set hospital = ?, to_address = false where id = ?", hospital, mission.id());
        record(mission, "redirected", Map.of(), Map.of("hospital", hospital));
        return get(mission.id());
    }

    @EventListener
    void follow(CaseMerged merged) {
        for (Mission mission : list(merged.duplicate().id(), null, false, Long.MAX_VALUE, Integer.MAX_VALUE)) {
            sql.update("update missions set case_id = ? where id = ?", merged.into(), mission.id());
            record(get(mission.id()), "merged", Map.of(), null);
        }
    }

    Mission chooseRoute(long id, Criterion by) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            record(get(id), "routeChosen", Map.of("by", by), null);
            sql.update("update missions set route_by = ? where id = ?", by, id);
            return get(id);
        });
    }

    Mission end(Mission mission, Ending ending, @Nullable String note) {
        Instant last = mission.times().getLastTime();
        boolean endedWithLastStep = mission.paper() || mission.times().steps().containsKey(Step.atStation);
        Instant endedAt = endedWithLastStep || last.isAfter(clock.instant()) ? last : clock.instant();
        sql.update(
                "update missions set ended_at = ?, ending = ?, ending_note = ? where id = ?",
                endedAt,
                ending,
                note,
                mission.id());
        record(mission, "ended", Map.of("ending", ending), note == null ? null : Map.of("note", note));
        return get(mission.id());
    }

    private void record(Mission mission, String verb, Map<String, Object> facts, @Nullable Object personal) {
        Map<String, Object> details = new TreeMap<>(facts);
        details.put("case", mission.caseId());
        details.put("unit", mission.unit());
        journal.record("mission", mission.id(), verb, details, personal);
    }

    private static Mission read(ResultRow row) {
        return new Mission(
                row.whole("id"),
                row.count("protocol_year") + "/" + row.count("protocol_serial"),
                row.whole("case_id"),
                row.text("unit"),
                row.textOrNull("hospital"),
                row.flag("to_address"),
                row.flag("paper"),
                row.text("assigned_by"),
                row.constant("route_by", Criterion.class),
                readTimeline(row, "assigned_at", "step_times"),
                readTimeline(row, "received_at", "step_receipts"),
                row.timeOrNull("acknowledged_at"),
                row.timeOrNull("ended_at"),
                row.constantOrNull("ending", Ending.class),
                row.textOrNull("ending_note"));
    }

    private static Timeline readTimeline(ResultRow row, String assignedColumn, String secondsColumn) {
        List<String> steps = row.texts("steps");
        List<String> seconds = row.texts(secondsColumn);
        NavigableMap<Step, Instant> times = new TreeMap<>();
        for (int i = 0; i < steps.size(); i++) {
            times.put(Step.valueOf(steps.get(i)), Instant.ofEpochSecond(Long.parseLong(seconds.get(i))));
        }
        return new Timeline(row.time(assignedColumn), times);
    }
}
