package org.hizir.server.dispatch.bookings;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.Policies;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.resources.hospitals.Hospitals;
import org.springframework.stereotype.Component;

@Component
final class Bookings {
    private final Sql sql;
    private final Journal journal;
    private final Cases cases;
    private final Hospitals hospitals;

    Bookings(Sql sql, Journal journal, Cases cases, Hospitals hospitals, Policies policies, Clock clock, Jobs jobs) {
        this.sql = sql;
        this.journal = journal;
        this.cases = cases;
        this.hospitals = hospitals;
        jobs.assign(
                Job.bookings,
                () -> sql.list(
                                "select id from bookings where state = 'booked' and due_at <= ? order by due_at",
                                row -> row.whole("id"),
                                clock.instant().plusSeconds(policies.get().bookingLeadSeconds()))
                        .forEach(this::open));
    }

    /** All that are still to come, and the others that were due since a time. The soonest first. */
    List<Booking> listSince(Instant since) {
        return sql.list(
                "select * from bookings where state = 'booked' or due_at >= ? order by due_at, id",
                Booking.class,
                since);
    }

    Booking add(CaseDetails details, Instant dueAt) {
        return sql.transaction(() -> record(
                "added",
                sql.get(
                        "insert into bookings (details, due_at, booked_by, state) values (?::jsonb, ?, ?, 'booked') returning *",
                        Booking.class,
                        check(details),
                        dueAt,
                        Actor.currentUsername())));
    }

    Booking replace(long id, CaseDetails details, Instant dueAt) {
        return change(
                id,
                "updated",
                booked -> sql.get(
                        "update bookings set details = ?::jsonb, due_at = ? where id = ? returning *",
                        Booking.class,
                        check(details),
                        dueAt,
                        id));
    }

    Booking cancel(long id) {
        return change(
                id,
                "cancelled",
                booked ->
                        sql.get("update bookings set state = 'cancelled' where id = ? returning *", Booking.class, id));
    }

    Booking open(long id) {
        return change(
                id,
                "opened",
                booked -> sql.get(
                        "update bookings set state = 'opened', case_id = ? where id = ? returning *",
                        Booking.class,
                        cases.open(booked.details(), null, false).id(),
                        id));
    }

    /** What is wrong must show now, and not when the booking is due. */
    private CaseDetails check(CaseDetails details) {
        if (!details.reason().isPlanned()) {
            throw new InvalidField("reason", "must be transfer, standby or protocol");
        }
        if (details.reason() == Reason.transfer) {
            String hospital =
                    Field.required("destination", details.destination()).hospital();
            if (hospital != null && hospitals.find(hospital).isEmpty()) {
                throw new InvalidField("hospital", "'" + hospital + "' is not a hospital");
            }
        } else if (details.destination() != null) {
            throw new InvalidField("destination", "belongs only with a transfer");
        }
        return details;
    }

    private Booking change(long id, String verb, UnaryOperator<Booking> change) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Booking booking = sql.find("select * from bookings where id = ?", Booking.class, id)
                    .orElseThrow(() -> Refusal.notFound("booking", id));
            if (booking.state() != Booking.BookingState.booked) {
                throw new Refusal(ProblemCode.alreadySettled, "Booking " + id + " is " + booking.state());
            }
            return record(verb, change.apply(booking));
        });
    }

    private Booking record(String verb, Booking booking) {
        journal.record("booking", booking.id(), verb, Map.of("time", booking.dueAt()), booking.details());
        return booking;
    }
}
