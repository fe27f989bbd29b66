package org.hizir.server.records.replay;

import java.util.List;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.records.reports.Span;
import org.jspecify.annotations.Nullable;

/**
 * How far and how fast a unit drove in a span.
 *
 * @param topKmh the highest that two fixes in a row bear out; null if its tracker gives no speeds
 */
record Travel(
        String unit,
        long meters,
        long movingSeconds,
        @Nullable Long meanKmh,
        @Nullable Long topKmh,
        long fixes) {
    /**
     * A parked receiver wanders, so a stretch counts only if a speed at one of its ends, or else its own, is that of a
     * moving vehicle. One across a gap of over five minutes counts its straight line, but not its time.
     */
    static List<Travel> list(Sql sql, Span span) {
        return sql.readSnapshot(() -> sql.list("""
                with stretches as (
                  select unit, extract(epoch from time - lag(time) over along)::float8 as seconds,
                    111195 * sqrt((lat - lag(lat) over along) ^ 2 + ((lon - lag(lon) over along) * cosd(lat)) ^ 2) as meters,
                    greatest(speed_kmh, lag(speed_kmh) over along) as faster, least(speed_kmh, lag(speed_kmh) over along) as slower
                  from fixes where time >= ? and time < ? window along as (partition by unit order by time)),
                judged as (select *, coalesce(faster, meters / seconds * 3.6) >= 5 or meters > 200 as moving from stretches)
                select unit, count(*) as fixes, coalesce(sum(meters) filter (where moving), 0)::bigint as meters,
                  coalesce(sum(seconds) filter (where moving and seconds <= 300), 0)::bigint as moving_seconds,
                  (3.6 * sum(meters) filter (where moving and seconds <= 300) / sum(seconds) filter (where moving and seconds <= 300))::bigint as mean_kmh,
                  max(slower) filter (where seconds is not null and slower < 1000)::bigint as top_kmh
                from judged group by unit order by unit""", Travel.class, span.from(), span.to()));
    }
}
