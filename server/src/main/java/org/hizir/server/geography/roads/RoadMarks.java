package org.hizir.server.geography.roads;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.springframework.stereotype.Component;

/** The store of marks. One is in force between its start and its end, so no timer has to switch it. */
@Component
public final class RoadMarks {
    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    public RoadMarks(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    /** Those in force at a time, and those that start later. */
    List<RoadMark> listFrom(Instant time) {
        return sql.list(
                "select * from road_marks where ends_at is null or (ends_at > ? and ends_at > starts_at) order by id",
                RoadMark::read,
                time);
    }

    List<RoadMark> listInForce(Instant time) {
        return listFrom(time).stream()
                .filter(mark -> !mark.details().startsAt().isAfter(time))
                .toList();
    }

    RoadMark get(long id) {
        return sql.find("select * from road_marks where id = ?", RoadMark::read, id)
                .orElseThrow(() -> Refusal.notFound("road mark", id));
    }

    RoadMark add(MarkDetails details) {
        return sql.transaction(() -> record(
                "added",
                sql.get(
                        """
                insert into road_marks (kind, line, both_ways, speed_kmh, street, note, starts_at, ends_at, marked_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?) returning *""",
                        RoadMark::read,
                        details.kind(),
                        lineOf(details),
                        details.bothWays(),
                        details.speedKmh(),
                        details.street(),
                        details.note(),
                        details.startsAt(),
                        details.endsAt(),
                        Actor.currentUsername())));
    }

    RoadMark replace(long id, MarkDetails details) {
        return sql.transaction(() -> record(
                "updated",
                sql.get(
                        """
                update road_marks set (kind, line, both_ways, speed_kmh, street, note, starts_at, ends_at)
                  = (?, ?, ?, ?, ?, ?, ?, ?) where id = ? returning *""",
                        RoadMark::read,
                        details.kind(),
                        lineOf(details),
                        details.bothWays(),
                        details.speedKmh(),
                        details.street(),
                        details.note(),
                        details.startsAt(),
                        details.endsAt(),
                        get(id).id())));
    }

    /** Ends it now. It stays on record, to explain the routes that were driven while it held. */
    RoadMark lift(long id) {
        Instant now = clock.instant();
        return sql.transaction(() -> record(
                "lifted",
                sql.get(
                        "update road_marks set ends_at = greatest(starts_at, least(ends_at, ?)) where id = ? returning *",
                        RoadMark::read,
                        now,
                        get(id).id())));
    }

    private RoadMark record(String verb, RoadMark mark) {
        journal.record("roadMark", mark.id(), verb, mark.details());
        return mark;
    }

    private static String lineOf(MarkDetails details) {
        return details.toMark().line().stream()
                .map(point -> point.lat() + "," + point.lon())
                .collect(joining(" "));
    }
}
