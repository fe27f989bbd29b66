package org.hizir.server.vehicles.supervision;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.units.UnitBoard;
import org.hizir.server.dispatch.units.UnitState;
import org.hizir.server.resources.tracking.EmergencyPressed;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The store of alarms. One is raised once for as long as its cause holds, by whichever node is first. */
@Component
final class VehicleAlarms {
    private final Sql sql;
    private final Journal journal;
    private final UnitBoard board;
    private final Clock clock;

    VehicleAlarms(Sql sql, Journal journal, UnitBoard board, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.board = board;
        this.clock = clock;
    }

    /** Those whose cause has not passed, also if a person has cleared them. */
    List<VehicleAlarm> listHolding() {
        return sql.list("select * from vehicle_alarms where holds", VehicleAlarm.class);
    }

    /** Newest first. */
    List<VehicleAlarm> list(@Nullable String unit, boolean onlyActive, long beforeId, int limit) {
        return sql.list(
                "select * from vehicle_alarms where unit = coalesce(?, unit) "
                        + (onlyActive ? "and holds and cleared_at is null" : "")
                        + " and id < ? order by id desc limit ?",
                VehicleAlarm.class,
                unit,
                beforeId,
                limit);
    }

    void raise(UnitState unit, VehicleAlarm.AlarmKind kind, Instant time) {
        change(
                "raised",
                "insert into vehicle_alarms (unit, kind, mission, raised_at, lat, lon) values (?, ?, ?, ?, ?, ?) on conflict do nothing returning *",
                unit.details().id(),
                kind,
                unit.mission(),
                time,
                unit.position().lat(),
                unit.position().lon());
    }

    @EventListener
    void raise(EmergencyPressed pressed) {
        raise(board.get(pressed.unit()), VehicleAlarm.AlarmKind.emergency, pressed.time());
    }

    void pass(VehicleAlarm alarm) {
        change(
                "passed",
                "update vehicle_alarms set holds = false, cleared_at = coalesce(cleared_at, ?) where id = ? and holds returning *",
                clock.instant(),
                alarm.id());
    }

    /** An emergency has no cause that could pass, so clearing it makes way for the next. */
    VehicleAlarm clear(long id, @Nullable String note) {
        change(
                "cleared",
                "update vehicle_alarms set cleared_at = ?, cleared_by = ?, note = ?, holds = kind <> 'emergency' where id = ? and cleared_at is null returning *",
                clock.instant(),
                Actor.currentUsername(),
                note,
                id);
        return sql.find("select * from vehicle_alarms where id = ?", VehicleAlarm.class, id)
                .orElseThrow(() -> Refusal.notFound("alarm", id));
    }

    private void change(String verb, String statement, @Nullable Object... arguments) {
        sql.transaction(() -> {
            Optional<VehicleAlarm> changed = sql.find(statement, VehicleAlarm.class, arguments);
            changed.ifPresent(alarm -> journal.record(
                    "vehicleAlarm",
                    alarm.unit(),
                    verb,
                    new TreeMap<>(Map.of("alarm", alarm.id(), "kind", alarm.kind()))));
            return changed;
        });
    }
}
