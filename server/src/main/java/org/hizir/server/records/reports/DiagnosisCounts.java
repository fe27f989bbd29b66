package org.hizir.server.records.reports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.records.reports.DiagnosisReport.CategoryCount;
import org.hizir.server.records.reports.DiagnosisReport.NeighbourhoodDiagnoses;
import org.hizir.server.records.search.DiagnosisPrefix;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes the {@link DiagnosisReport}. No exact count leaves the database. */
@Component
final class DiagnosisCounts {
    private static final String PATIENTS = """
            with counted as (
              select district, neighbourhood, count(*) filter (where words @@ ?::tsquery) as patients
              from case_entries where opened_at >= ? and opened_at < ? group by 1, 2)
            select district, neighbourhood, nullif(patients / 5 * 5, 0) as patients,
              nullif((sum(patients) over ())::bigint / 5 * 5, 0) as total from counted""";

    /** The twenty commonest of the whole centre, and the three commonest of each neighbourhood. */
    private static final String COMMONEST = """
            with counted as materialized (
              select district, neighbourhood, code, count(*) as patients
              from (select district, neighbourhood, unnest(categories) as code from case_entries
                where opened_at >= ? and opened_at < ?) diagnosed group by 1, 2, 3),
            rounded as (
              select false as whole, district, neighbourhood, code, patients / 5 * 5 as patients from counted
              union all select true, null, null, code, sum(patients)::bigint / 5 * 5 from counted group by code),
            ranked as (
              select *, row_number() over (partition by whole, district, neighbourhood order by patients desc, code) as rank
              from rounded where patients > 0)
            select ranked.*, name from ranked left join diagnoses using (code)
            where rank <= case when whole then 20 else 3 end order by rank""";

    private record Patients(
            Neighbourhood place,
            @Nullable Long patients,
            @Nullable Long total) {}

    private record Common(boolean whole, Neighbourhood place, CategoryCount count) {}

    private final Sql sql;
    private final Gazetteer gazetteer;

    DiagnosisCounts(Sql sql, Gazetteer gazetteer) {
        this.sql = sql;
        this.gazetteer = gazetteer;
    }

    DiagnosisReport report(Span days, DiagnosisPrefix prefix) {
        return sql.readSnapshot(() -> {
            List<Patients> counts = sql.list(
                    PATIENTS,
                    row -> new Patients(Neighbourhood.read(row), row.wholeOrNull("patients"), row.wholeOrNull("total")),
                    prefix.toQuery(),
                    days.from(),
                    days.to());
            List<Common> commonest = sql.list(
                    COMMONEST,
                    row -> new Common(row.flag("whole"), Neighbourhood.read(row), row.as(CategoryCount.class)),
                    days.from(),
                    days.to());
            return new DiagnosisReport(
                    days,
                    prefix.code().isEmpty() ? null : prefix.code(),
                    counts.isEmpty() ? null : counts.get(0).total(),
                    commonest.stream().filter(Common::whole).map(Common::count).toList(),
                    describe(counts, commonest));
        });
    }

    private List<NeighbourhoodDiagnoses> describe(List<Patients> counts, List<Common> commonest) {
        List<Neighbourhood> places = counts.stream().map(Patients::place).toList();
        Map<Neighbourhood, Point> points = gazetteer.findPoints(places);
        Map<Neighbourhood, Integer> populations = gazetteer.findPopulations(places);
        Map<Neighbourhood, List<Common>> commonestOf =
                commonest.stream().filter(common -> !common.whole()).collect(groupingBy(Common::place));
        return counts.stream()
                .sorted(comparing(Patients::place, Neighbourhood.ORDER))
                .map(count -> new NeighbourhoodDiagnoses(
                        count.place().district(),
                        count.place().name(),
                        points.get(count.place()),
                        count.patients(),
                        populations.get(count.place()),
                        perThousand(count.patients(), populations.get(count.place())),
                        commonestOf.getOrDefault(count.place(), List.of()).stream()
                                .map(Common::count)
                                .toList()))
                .toList();
    }

    private static @Nullable Double perThousand(@Nullable Long patients, @Nullable Integer people) {
        return patients == null || people == null ? null : Math.round(patients * 100_000.0 / people) / 100.0;
    }
}
