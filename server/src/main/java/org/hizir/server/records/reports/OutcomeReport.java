package org.hizir.server.records.reports;

import java.util.List;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.forms.Outcome;
import org.jspecify.annotations.Nullable;

/** What the forms of a span's cases came to, the commonest first. {@code span} is whole days. */
record OutcomeReport(Span span, long forms, List<OutcomeCount> outcomes) {
    /** {@code outcome} is null for the forms that have none yet. */
    record OutcomeCount(@Nullable Outcome outcome, long forms, double percent) {}

    private record Tally(@Nullable Outcome outcome, long forms) {}

    static OutcomeReport of(Sql sql, Span days) {
        List<Tally> tallies = sql.readSnapshot(() -> sql.list("""
                select outcome, count(*) as forms from case_entries
                where form is not null and opened_at >= ? and opened_at < ? group by 1 order by 2 desc, 1""", Tally.class, days.from(), days.to()));
        long forms = tallies.stream().mapToLong(Tally::forms).sum();
        return new OutcomeReport(
                days,
                forms,
                tallies.stream()
                        .map(tally -> new OutcomeCount(
                                tally.outcome(), tally.forms(), Percentages.percent(tally.forms(), forms)))
                        .toList());
    }

    Export export() {
        return Export.of(
                "outcomes",
                "outcome forms percent",
                outcomes,
                count -> Export.row(count.outcome(), count.forms(), count.percent()));
    }
}
