package org.hizir.server.dispatch.units;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.missions.Dispatcher;
import org.hizir.server.resources.fleet.Duty;
import org.hizir.server.resources.fleet.Unit;
import org.hizir.server.resources.fleet.Units;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
final class Trips {
    private final Sql sql;
    private final Journal journal;
    private final Dispatcher dispatcher;
    private final Units units;
    private final Clock clock;

    Trips(Sql sql, Journal journal, Dispatcher dispatcher, Units units, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.dispatcher = dispatcher;
        this.units = units;
        this.clock = clock;
    }

    /** Newest first. */
    List<Trip> list(@Nullable String unit, boolean onlyOpen, long beforeId, int limit) {
        return sql.list(
                "select * from trips where unit = coalesce(?, unit) and (not ? or state in ('requested', 'approved')) and id < ? order by id desc limit ?",
                Trip.class,
                unit,
                onlyOpen,
                beforeId,
                limit);
    }

    Trip get(long id) {
        return sql.find("select * from trips where id = ?", Trip.class, id)
                .orElseThrow(() -> Refusal.notFound("trip", id));
    }

    Trip request(String unit, Trip.TripPurpose purpose, @Nullable String note) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            if (findOpen(units.get(unit).id()).isPresent()) {
                throw new Refusal(
                        ProblemCode.tripOpen,
                        unit + " already has a trip that is asked for or under way",
                        Map.of("unit", unit));
            }
            return record(sql.get(
                    "insert into trips (unit, purpose, note, state, requested_by, requested_at) values (?, ?, ?, 'requested', ?, ?) returning *",
                    Trip.class,
                    unit,
                    purpose,
                    note,
                    Actor.currentUsername(),
                    clock.instant()));
        });
    }

    Trip decide(long id, boolean approved) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Trip trip = get(id);
            if (trip.state() != Trip.TripState.requested) {
                throw new Refusal(ProblemCode.alreadySettled, "Trip " + id + " is " + trip.state());
            }
            // A broken vehicle on its way to the garage is still broken when it is back.
            if (approved && units.get(trip.unit()).duty() == Duty.onDuty) {
                dispatcher.changeDuty(
                        trip.unit(),
                        Duty.onTrip,
                        requireNonNullElse(trip.note(), trip.purpose().name()));
            }
            return record(sql.get(
                    "update trips set state = ?, decided_by = ?, decided_at = ? where id = ? returning *",
                    Trip.class,
                    approved ? Trip.TripState.approved : Trip.TripState.refused,
                    Actor.currentUsername(),
                    clock.instant(),
                    id));
        });
    }

    /** The unit is back, or no longer wants to go. */
    Trip end(long id) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Trip trip = get(id);
            if (!findOpen(trip.unit()).equals(Optional.of(trip))) {
                throw new Refusal(ProblemCode.alreadySettled, "Trip " + id + " is " + trip.state());
            }
            if (units.get(trip.unit()).duty() == Duty.onTrip) {
                dispatcher.changeDuty(trip.unit(), Duty.onDuty, null);
            }
            return record(sql.get(
                    "update trips set state = 'ended', ended_at = ? where id = ? returning *",
                    Trip.class,
                    clock.instant(),
                    id));
        });
    }

    /** Putting a unit back on duty also ends the trip that it was away on. */
    Unit changeDuty(String unit, Duty duty, @Nullable String reason) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            findOpen(unit)
                    .filter(trip -> trip.state() == Trip.TripState.approved && duty == Duty.onDuty)
                    .ifPresent(trip -> end(trip.id()));
            return dispatcher.changeDuty(unit, duty, reason);
        });
    }

    private Optional<Trip> findOpen(String unit) {
        return list(unit, true, Long.MAX_VALUE, 1).stream().findFirst();
    }

    private Trip record(Trip trip) {
        journal.record(
                "trip",
                trip.id(),
                trip.state().name(),
                new TreeMap<>(Map.of("unit", trip.unit(), "purpose", trip.purpose())));
        return trip;
    }
}
