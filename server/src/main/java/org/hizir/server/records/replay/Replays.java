package org.hizir.server.records.replay;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.records.reports.Span;
import org.hizir.server.resources.tracking.Fix;
import org.springframework.stereotype.Component;

@Component
final class Replays {
    /** As many points as a browser draws smoothly. */
    private static final int MOST_POINTS = 30_000;

    private static final int FEWEST_POINTS_OF_A_UNIT = 20;
    private static final int MOST_EVENTS = 5000;

    private final Sql sql;

    Replays(Sql sql) {
        this.sql = sql;
    }

    Replay read(List<String> units, Span span) {
        int pointsEach = Math.max(FEWEST_POINTS_OF_A_UNIT, MOST_POINTS / Math.max(1, units.size()));
        long stepSeconds = Duration.between(span.from(), span.to()).toSeconds() / pointsEach + 1;
        return sql.readSnapshot(() -> {
            Map<String, List<Fix>> fixes =
                    listFixes(units, span, stepSeconds).stream().collect(groupingBy(Fix::unit));
            Map<String, List<Replay.ReplayStep>> steps =
                    listSteps(units, span).stream().collect(groupingBy(Replay.ReplayStep::unit));
            Map<String, List<Replay.Aboard>> crews =
                    listCrews(units, span).stream().collect(groupingBy(Replay.Aboard::unit));
            return new Replay(
                    span.from(),
                    span.to(),
                    stepSeconds,
                    units.stream()
                            .map(unit -> {
                                List<Fix> track = fixes.getOrDefault(unit, List.of());
                                return new Replay.UnitTrack(
                                        unit,
                                        track.stream().map(Replays::toPoint).toList(),
                                        Stops.list(track),
                                        steps.getOrDefault(unit, List.of()),
                                        crews.getOrDefault(unit, List.of()));
                            })
                            .toList());
        });
    }

    /** One look into the index for each point, so the time depends on what is asked for and not on what is stored. */
    private List<Fix> listFixes(List<String> units, Span span, long stepSeconds) {
        return sql.list(
                """
                select first.* from unnest(?) wanted (id), generate_series(?::timestamptz, ?::timestamptz, make_interval(secs => ?)) start,
                  lateral (select * from fixes where unit = wanted.id collate "C" and time >= ? and time < ?
                    and time >= start and time < start + make_interval(secs => ?) order by time limit 1) first
                order by unit, time""", Fix.class, units, span.from(), span.to(), stepSeconds, span.from(), span.to(), stepSeconds);
    }

    /** No mission is taken to last more than two days. */
    private List<Replay.ReplayStep> listSteps(List<String> units, Span span) {
        return sql.list(
                """
                select unit, case_id, id as mission, protocol_year || '/' || protocol_serial as protocol_number, step, time
                from missions, lateral (select 'assigned' as step, assigned_at as time union all select step, time from mission_steps where mission = id) steps
                where unit = any(?) and assigned_at >= ?::timestamptz - interval '2 days' and assigned_at < ? and time >= ? and time < ?
                order by time limit ?""", Replay.ReplayStep.class, units, span.from(), span.to(), span.from(), span.to(), MOST_EVENTS);
    }

    private List<Replay.Aboard> listCrews(List<String> units, Span span) {
        return sql.list(
                "select * from shifts join staff on staff.id = person where unit = any(?) and starts_at < ? and ends_at > ? order by starts_at limit ?",
                Replay.Aboard.class,
                units,
                span.to(),
                span.from(),
                MOST_EVENTS);
    }

    private static List<Double> toPoint(Fix fix) {
        return List.of(
                fix.time().toEpochMilli() / 1000.0,
                Math.round(fix.lat() * 1e6) / 1e6,
                Math.round(fix.lon() * 1e6) / 1e6,
                (double) Math.round(requireNonNullElse(fix.speedKmh(), -1.0)));
    }
}
