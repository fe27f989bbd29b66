package org.hizir.planning.ambulances;

import static java.util.stream.Collectors.joining;
import static org.hizir.planning.run.Result.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.table.Table;
import org.hizir.planning.run.Result;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/**
 * Plans of which none beats another on all three counts, the least waiting first.
 *
 * @param complete false if the run was cut short, so that plans or their comparisons may be missing
 */
public record Front(List<FleetPlan> points, boolean complete) implements Result {

    /**
     * One plan. Its three counts are expected values. Time is pooled over the fleet, so {@code ambulances} is a lower bound.
     *
     * @param bound no plan within the same limits waits less
     * @param left who has not been carried by the end
     * @param nearest null until it has been worked out, as {@code simulated} is
     */
    public record FleetPlan(
            double waiting,
            double ambulances,
            double minutes,
            double carried,
            double bound,
            double gap,
            boolean proven,
            List<Posting> stations,
            List<Extra> extras,
            List<Journey> trips,
            List<Pickup> pickups,
            List<Left> left,
            @Nullable Baseline nearest,
            @Nullable Simulated simulated) {}

    public record Posting(String station, int ambulances, List<String> areas) {}

    public record Extra(String scenario, int period, String place, int count) {}

    public record Journey(String scenario, int period, String from, String area, String hospital, int count) {}

    public record Pickup(String scenario, int period, String area, int rpm, int count) {}

    /** Who still waits at the end of a period, and how many have arrived by then. Both lists go from RPM 1 to 12. */
    public record Left(String scenario, int period, List<Integer> waiting, List<Integer> arrived) {}

    /** Nearest-distance transport with the same fleet. */
    public record Baseline(double waiting, double minutes, double carried) {}

    /** The plan's stations, extras and arrivals in the simulation, under a live incident's rule. */
    public record Simulated(double delivered, double dead, double waiting) {}

    @Override
    public List<Table> toTables() {
        return List.of(
                gather(
                        "plans",
                        "waiting,ambulances,minutes,carried,bound,gap_percent,proven,nearest_waiting,nearest_minutes,simulated_delivered,simulated_dead",
                        List::of,
                        Front::describe),
                gather(
                        "stations",
                        "station,ambulances,areas",
                        FleetPlan::stations,
                        row -> List.of(row.station, row.ambulances, String.join(" ", row.areas))),
                gather(
                        "extras",
                        "scenario,period,place,count",
                        FleetPlan::extras,
                        row -> List.of(row.scenario, row.period, row.place, row.count)),
                gather(
                        "waiting",
                        "scenario,period"
                                + IntStream.rangeClosed(1, Triage.HIGHEST_RPM)
                                        .mapToObj(rpm -> ",rpm_" + rpm)
                                        .collect(joining()),
                        FleetPlan::left,
                        row -> Stream.concat(Stream.of(row.scenario, row.period), row.waiting.stream())
                                .toList()),
                gather(
                        "trips",
                        "scenario,period,from,area,hospital,count",
                        FleetPlan::trips,
                        row -> List.of(row.scenario, row.period, row.from, row.area, row.hospital, row.count)),
                gather(
                        "pickups",
                        "scenario,period,area,rpm,count",
                        FleetPlan::pickups,
                        row -> List.of(row.scenario, row.period, row.area, row.rpm, row.count)));
    }

    /** Each row starts with its plan's number. */
    private <T> Table gather(
            String name,
            String columns,
            Function<FleetPlan, List<T>> items,
            Function<T, List<? extends @Nullable Object>> cells) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int n = 0; n < points.size(); n++) {
            for (T item : items.apply(points.get(n))) {
                List<@Nullable Object> row = new ArrayList<>(List.of(n + 1));
                row.addAll(cells.apply(item));
                rows.add(row);
            }
        }
        return Table.of(name, "plan," + columns, rows, row -> row);
    }

    private static List<@Nullable Object> describe(FleetPlan plan) {
        Baseline nearest = plan.nearest;
        Simulated simulated = plan.simulated;
        return Arrays.asList(
                round(plan.waiting, 1),
                round(plan.ambulances, 2),
                round(plan.minutes, 1),
                round(plan.carried, 1),
                round(plan.bound, 1),
                round(100 * plan.gap, 3),
                plan.proven,
                nearest == null ? null : round(nearest.waiting, 1),
                nearest == null ? null : round(nearest.minutes, 1),
                simulated == null ? null : round(simulated.delivered, 1),
                simulated == null ? null : round(simulated.dead, 1));
    }
}
