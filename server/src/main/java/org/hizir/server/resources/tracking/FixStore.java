package org.hizir.server.resources.tracking;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes a batch of judged fixes with a few statements, however many they are. The pipeline holds the lock. */
@Component
final class FixStore {
    private static final String GIVEN = """
            (select * from unnest(?::text[], ?::timestamptz[], ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::text[], ?::text[])
              given (unit, time, lat, lon, speed_kmh, course, source, verdict))""";

    private final Sql sql;

    FixStore(Sql sql) {
        this.sql = sql;
    }

    /** Returns the fixes that have become their units' newest. */
    List<Fix> save(List<FixPipeline.Judged> judged, List<ReceivedFix> acquitted, Instant now) {
        List<FixPipeline.Judged> unusual = judged.stream()
                .filter(each -> each.verdict() != Verdict.accepted)
                .toList();
        if (!unusual.isEmpty()) {
            setAsideAndCount(unusual, now);
        }
        acquitted.forEach(leap -> sql.update(
                "delete from set_aside_fixes where unit = ? and time = ? and reason = 'leap'",
                leap.fix().unit(),
                leap.fix().time()));
        List<FixPipeline.Judged> kept = Stream.concat(
                        judged.stream().filter(each -> each.verdict().isKept()),
                        acquitted.stream().map(leap -> new FixPipeline.Judged(leap, Verdict.late)))
                .toList();
        return kept.isEmpty() ? List.of() : keep(kept, now);
    }

    private List<Fix> keep(List<FixPipeline.Judged> kept, Instant now) {
        List<LocalDate> days = kept.stream()
                .map(each -> LocalDate.ofInstant(each.received().fix().time(), ZoneOffset.UTC))
                .distinct()
                .toList();
        sql.exists("select add_fix_day(day) from unnest(?::date[]) day", days);
        return sql.list("with given as " + GIVEN + """
                , stored as (insert into fixes select unit, time, lat, lon, speed_kmh, course, source, ?, (select last_value from fix_seal) from given)
                insert into newest_fixes as kept select distinct on (unit) unit, time, lat, lon, speed_kmh, course from given order by unit, time desc
                on conflict (unit) do update set (time, lat, lon, speed_kmh, course)
                  = (excluded.time, excluded.lat, excluded.lon, excluded.speed_kmh, excluded.course) where kept.time < excluded.time
                returning *""", Fix::read, columnsOf(kept, now));
    }

    private void setAsideAndCount(List<FixPipeline.Judged> unusual, Instant now) {
        sql.update("with given as " + GIVEN + """
                , received as (select ?::timestamptz as at),
                aside as (insert into set_aside_fixes (unit, time, lat, lon, speed_kmh, course, source, reason, received_at)
                  select given.*, at from given, received where verdict in ('noPlace', 'wrongClock', 'leap') on conflict do nothing)
                insert into fix_counts as counted select unit, (at at time zone 'UTC')::date, verdict, count(*) from given, received group by 1, 2, 3
                on conflict (day, unit, verdict) do update set fixes = counted.fixes + excluded.fixes""", columnsOf(unusual, now));
    }

    private static Object[] columnsOf(List<FixPipeline.Judged> rows, Instant now) {
        Function<Function<Fix, @Nullable Double>, @Nullable Double[]> numbers = column ->
                rows.stream().map(row -> column.apply(row.received().fix())).toArray(Double[]::new);
        return new Object[] {
            rows.stream().map(row -> row.received().fix().unit()).toList(),
            rows.stream().map(row -> row.received().fix().time()).toList(),
            numbers.apply(Fix::lat),
            numbers.apply(Fix::lon),
            numbers.apply(Fix::speedKmh),
            numbers.apply(Fix::course),
            rows.stream().map(row -> row.received().source()).toList(),
            rows.stream().map(FixPipeline.Judged::verdict).toList(),
            now
        };
    }

    /** The leaps that were set aside between two fixes of a unit, and the last few before them. */
    List<ReceivedFix> listLeapsAround(Fix first, Fix last) {
        return sql.list(
                """
                (select * from set_aside_fixes where unit = ? and reason = 'leap' and time < ? order by time desc limit ?)
                union all select * from set_aside_fixes where unit = ? and reason = 'leap' and time between ? and ?""",
                row -> new ReceivedFix(Fix.read(row), row.constant("source", FixSource.class)),
                first.unit(),
                first.time(),
                Track.LEAPS_THAT_CONVINCE,
                first.unit(),
                first.time(),
                last.time());
    }
}
