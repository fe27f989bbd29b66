package org.hizir.server.records.reports;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The calls that came in. Call-backs, which the centre makes, and calls that are still ringing or queued are left out.
 *
 * @param desks only calls from the exchange are offered to a desk; one that is entered by hand cannot be missed
 * @param types the commonest first
 */
record CallReport(long calls, long missed, int targetPercent, List<DeskShare> desks, List<CallType> types) {
    private static final int TARGET_PERCENT = 90;

    record DeskShare(String desk, long offered, long answered, double percent, boolean meetsTarget) {}

    /** {@code type} is a call's outcome, or else its state: {@code missed}, {@code diverted} or {@code talking}. */
    record CallType(String type, long calls, double percent) {}

    private record Tally(@Nullable String desk, String type, long calls, long offered) {}

    /** Unless {@code withNames}, desks are numbered, since a desk is a person's account. */
    static CallReport of(Sql sql, Span span, boolean withNames) {
        List<Tally> tallies = sql.readSnapshot(() -> sql.list("""
                select desk, coalesce(outcome, state) as type, count(*) as calls,
                  count(*) filter (where source in ('sip', 'webhook')) as offered
                from calls where arrived_at >= ? and arrived_at < ? and source <> 'callBack' group by 1, 2""", Tally.class, span.from(), span.to())).stream()
                .filter(tally -> !List.of("queued", "ringing").contains(tally.type()))
                .toList();
        long calls = tallies.stream().mapToLong(Tally::calls).sum();
        Map<String, Long> types = tallies.stream().collect(groupingBy(Tally::type, summingLong(Tally::calls)));
        return new CallReport(
                calls,
                types.getOrDefault("missed", 0L),
                TARGET_PERCENT,
                listDesks(tallies, withNames),
                types.entrySet().stream()
                        .map(type -> new CallType(
                                type.getKey(), type.getValue(), Percentages.percent(type.getValue(), calls)))
                        .sorted(comparing(CallType::calls).reversed().thenComparing(CallType::type))
                        .toList());
    }

    private static List<DeskShare> listDesks(List<Tally> tallies, boolean withNames) {
        List<DeskShare> desks = tallies.stream()
                .filter(tally -> tally.desk() != null && tally.offered() > 0)
                .collect(groupingBy(tally -> requireNonNull(tally.desk())))
                .entrySet()
                .stream()
                .map(desk -> share(
                        desk.getKey(),
                        desk.getValue().stream().mapToLong(Tally::offered).sum(),
                        desk.getValue().stream()
                                .filter(tally -> !tally.type().equals("missed"))
                                .mapToLong(Tally::offered)
                                .sum()))
                .sorted(comparing(DeskShare::percent).thenComparing(DeskShare::desk))
                .toList();
        return withNames
                ? desks
                : IntStream.range(0, desks.size())
                        .mapToObj(n -> share(
                                "#" + (n + 1),
                                desks.get(n).offered(),
                                desks.get(n).answered()))
                        .toList();
    }

    private static DeskShare share(String desk, long offered, long answered) {
        double percent = Percentages.percent(answered, offered);
        return new DeskShare(desk, offered, answered, percent, percent >= TARGET_PERCENT);
    }

    Export exportDesks() {
        return Export.of(
                "desks",
                "desk offered answered percent meets_target",
                desks,
                desk -> Export.row(desk.desk(), desk.offered(), desk.answered(), desk.percent(), desk.meetsTarget()));
    }

    Export exportTypes() {
        return Export.of(
                "call-types",
                "type calls percent",
                types,
                type -> Export.row(type.type(), type.calls(), type.percent()));
    }
}
