package org.hizir.server.records.reports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.records.reports.ResponseReport.CaseCounts;
import org.hizir.server.records.reports.ResponseReport.NeighbourhoodResponse;
import org.hizir.server.records.reports.ResponseReport.ResponseGroup;
import org.springframework.stereotype.Component;

/** The database gathers each group's seconds and we sort them, as its own percentiles would sort the span four times. */
@Component
final class ResponseTimes {
    private static final String REACHED =
            " from case_facts where standing = 'reached' and opened_at >= ? and opened_at < ? ";

    private final Sql sql;
    private final Gazetteer gazetteer;
    private final ZoneId zone;

    ResponseTimes(Sql sql, Gazetteer gazetteer, Settings settings) {
        this.sql = sql;
        this.gazetteer = gazetteer;
        this.zone = settings.timeZone();
    }

    ResponseReport report(Span span) {
        return sql.readSnapshot(() -> {
            Map<Neighbourhood, int[]> places = gatherByPlace(span);
            return new ResponseReport(
                    places.isEmpty() ? null : ResponseFigures.of(places.values().stream()),
                    count(span),
                    listDistricts(places),
                    listStations(span),
                    listHours(span),
                    listNeighbourhoods(places));
        });
    }

    private CaseCounts count(Span span) {
        return sql.get("""
                select count(*) filter (where standing = 'reached') as reached, count(*) filter (where standing = 'unreached') as unreached,
                  count(*) filter (where standing = 'planned') as planned, count(*) filter (where standing = 'duplicate') as duplicate,
                  count(*) filter (where standing = 'met') as met, count(*) filter (where paper and standing = 'reached') as from_paper
                from case_facts where opened_at >= ? and opened_at < ?""", CaseCounts.class, span.from(), span.to());
    }

    private Map<Neighbourhood, int[]> gatherByPlace(Span span) {
        return sql
                .list(
                        "select district, neighbourhood, array_agg(seconds) as seconds" + REACHED + "group by 1, 2",
                        row -> Map.entry(Neighbourhood.read(row), row.counts("seconds")),
                        span.from(),
                        span.to())
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static List<ResponseGroup> listDistricts(Map<Neighbourhood, int[]> places) {
        return places.entrySet().stream()
                .collect(groupingBy(place -> Optional.ofNullable(place.getKey().district())
                        .or(() -> Optional.ofNullable(place.getKey().name()))))
                .entrySet()
                .stream()
                .map(district -> new ResponseGroup(
                        district.getKey().orElse(null),
                        ResponseFigures.of(district.getValue().stream().map(Map.Entry::getValue))))
                .sorted(comparing(ResponseGroup::name, Neighbourhood.ALPHABET))
                .toList();
    }

    private List<NeighbourhoodResponse> listNeighbourhoods(Map<Neighbourhood, int[]> places) {
        Map<Neighbourhood, Point> points = gazetteer.findPoints(places.keySet());
        return places.keySet().stream()
                .sorted(Neighbourhood.ORDER)
                .map(place -> new NeighbourhoodResponse(
                        place.district(),
                        place.name(),
                        points.get(place),
                        ResponseFigures.of(Stream.of(places.get(place)))))
                .toList();
    }

    private List<ResponseGroup> listStations(Span span) {
        return sql
                .list(
                        "select name, seconds from (select station, array_agg(seconds) as seconds" + REACHED
                                + "group by 1) gathered join stations on id = station",
                        ResponseTimes::readGroup,
                        span.from(),
                        span.to())
                .stream()
                .sorted(comparing(ResponseGroup::name, Neighbourhood.ALPHABET))
                .toList();
    }

    /** Without the series, the planner would expect a group for each case, and sort them all. */
    private List<ResponseGroup> listHours(Span span) {
        return sql.list(
                "select to_char(hour, 'FM00') as name, array_agg(seconds) as seconds from generate_series(0, 23) hour"
                        + " join (select *" + REACHED + ") reached"
                        + " on hour = date_part('hour', opened_at at time zone ?)::int group by hour order by hour",
                ResponseTimes::readGroup,
                span.from(),
                span.to(),
                nameInSql(zone));
    }

    /** PostgreSQL reads a bare offset the POSIX way, with west as plus. */
    private static String nameInSql(ZoneId zone) {
        return zone.normalized() instanceof ZoneOffset fixed
                ? "UTC"
                        + ZoneOffset.ofTotalSeconds(-fixed.getTotalSeconds())
                                .getId()
                                .replace("Z", "")
                : zone.getId();
    }

    private static ResponseGroup readGroup(ResultRow row) {
        return new ResponseGroup(row.text("name"), ResponseFigures.of(Stream.of(row.counts("seconds"))));
    }
}
