package org.hizir.server.resources.tracking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** Reads the fixes that were kept. Every query bounds the time, so that it opens only those days' partitions. */
@Component
public final class Fixes {
    /** In this time a vehicle can be anywhere in the country, so a fix farther off says nothing of a leap. */
    private static final Duration NEIGHBOURHOOD = Duration.ofHours(12);

    private final Sql sql;

    Fixes(Sql sql) {
        this.sql = sql;
    }

    /** The newest fix of each unit that has one. */
    public List<Fix> listNewest() {
        return sql.list("select * from newest_fixes", Fix::read);
    }

    public Optional<Fix> findNewest(String unit) {
        return sql.find("select * from newest_fixes where unit = ?", Fix::read, unit);
    }

    Map<String, Fix> findNewestOf(Collection<String> units) {
        return sql.list("select * from newest_fixes where unit = any(?)", Fix::read, List.copyOf(units)).stream()
                .collect(toMap(Fix::unit, Function.identity()));
    }

    /** Oldest first, with both ends included. */
    public List<Fix> listBetween(String unit, Instant from, Instant to, int limit) {
        return sql.list(
                "select * from fixes where unit = ? and time between ? and ? order by time limit ?",
                Fix::read,
                unit,
                from,
                to,
                limit);
    }

    /** For each of some units, its first fix in each {@code step} of a span and its very last, oldest first. */
    public Map<String, List<Fix>> sample(Collection<String> units, Instant from, Instant to, Duration step) {
        return sql
                .list("""
                        select * from (select *, lag(date_bin(make_interval(secs => ?), time, ?)) over along is distinct from date_bin(make_interval(secs => ?), time, ?)
                            or lead(time) over along is null as sampled
                          from fixes where unit = any(?) and time between ? and ? window along as (partition by unit order by time)) all_fixes
                        where sampled order by unit, time""", Fix::read, step.toSeconds(), from, step.toSeconds(), from, List.copyOf(units), from, to)
                .stream()
                .collect(groupingBy(Fix::unit));
    }

    /** A unit's fixes from the one before {@code first} to the one after {@code last}. */
    List<Fix> listAround(Fix first, Fix last) {
        return sql.list(
                """
                (select * from fixes where unit = ? and time >= ? and time < ? order by time desc limit 1)
                union all select * from fixes where unit = ? and time between ? and ?
                union all (select * from fixes where unit = ? and time > ? and time <= ? order by time limit 1)""",
                Fix::read,
                first.unit(),
                first.time().minus(NEIGHBOURHOOD),
                first.time(),
                first.unit(),
                first.time(),
                last.time(),
                first.unit(),
                last.time(),
                last.time().plus(NEIGHBOURHOOD));
    }
}
