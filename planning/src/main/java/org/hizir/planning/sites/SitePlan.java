package org.hizir.planning.sites;

import static org.hizir.planning.run.Result.round;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.table.Table;
import org.hizir.planning.run.Result;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/**
 * The sites to open, and what follows from them.
 *
 * @param bound no plan costs less
 * @param gap the share of the objective by which a better plan could at most be cheaper
 * @param proven whether that is within the gap that was asked for
 * @param reliability the probability that everyone has a place
 * @param unevenness Gini's coefficient of the areas' expected shares of unplaced: 0 if all fare alike
 * @param shortfalls what each reliability above the highest would need
 * @param variants those of the sensitivity study, if one was asked for
 */
public record SitePlan(
        double objective,
        double bound,
        double gap,
        boolean proven,
        List<String> opened,
        double siteCost,
        double transportCost,
        double penaltyCost,
        double reliability,
        double highestReliability,
        double expectedUnplaced,
        double unevenness,
        List<AreaFate> areas,
        List<Unplaced> unplaced,
        List<Load> loads,
        List<Shortfall> shortfalls,
        List<Variant> variants,
        List<Placement> assignments)
        implements Result {

    /** The class is null without triage. */
    public record Placement(
            String scenario, String area, @Nullable Triage triage, String facility, long count) {}

    public record Unplaced(
            String scenario, String area, @Nullable Triage triage, long count) {}

    /** An area's expected casualties, and how many of them are expected to have no place. */
    public record AreaFate(String area, double casualties, double unplaced) {}

    /** The load in one scenario of a hospital, or of a site that is opened. */
    public record Load(String scenario, String facility, int capacity, long unused) {}

    /** {@code places} more than all sites give, of which {@code hospitalPlaces} are for T1. */
    public record Shortfall(
            double reliability, String scenario, long places, long hospitalPlaces, List<String> areasOutOfReach) {}

    /** The same question with one thing changed. It has either figures, or the reason why it has no plan. */
    public record Variant(
            String change,
            @Nullable Figures figures,
            @Nullable String trouble) {}

    /** The gap is null for sites that were chosen for another question. */
    public record Figures(
            double objective,
            @Nullable Double gap,
            List<String> opened,
            double siteCost,
            double reliability,
            double expectedUnplaced,
            double unevenness) {}

    @Override
    public List<Table> toTables() {
        return List.of(
                new Table(
                        "summary",
                        List.of(
                                "objective",
                                "bound",
                                "gap_percent",
                                "proven",
                                "sites",
                                "site_cost",
                                "transport_cost",
                                "penalty_cost",
                                "reliability",
                                "highest_reliability",
                                "expected_unplaced",
                                "unevenness"),
                        List.of(List.of(
                                round(objective, 2),
                                round(bound, 2),
                                round(100 * gap, 4),
                                proven,
                                opened.size(),
                                round(siteCost, 2),
                                round(transportCost, 2),
                                round(penaltyCost, 2),
                                reliability,
                                highestReliability,
                                round(expectedUnplaced, 1),
                                round(unevenness, 3)))),
                Table.of("opened", "site", opened, List::of),
                Table.of(
                        "study",
                        "change,objective,gap_percent,sites,site_cost,reliability,expected_unplaced,unevenness,trouble",
                        variants,
                        SitePlan::describe),
                Table.of(
                        "shortfalls",
                        "reliability,scenario,places,hospital_places,areas_out_of_reach",
                        shortfalls,
                        step -> List.of(
                                step.reliability,
                                step.scenario,
                                step.places,
                                step.hospitalPlaces,
                                String.join(" ", step.areasOutOfReach))),
                Table.of(
                        "areas",
                        "area,expected_casualties,expected_unplaced",
                        areas,
                        fate -> List.of(fate.area, round(fate.casualties, 1), round(fate.unplaced, 1))),
                Table.of(
                        "unplaced",
                        "scenario,area,triage,count",
                        unplaced,
                        row -> Arrays.asList(row.scenario, row.area, row.triage, row.count)),
                Table.of(
                        "loads",
                        "scenario,facility,capacity,unused",
                        loads,
                        row -> List.of(row.scenario, row.facility, row.capacity, row.unused)),
                Table.of(
                        "assignments",
                        "scenario,area,triage,facility,count",
                        assignments,
                        row -> Arrays.asList(row.scenario, row.area, row.triage, row.facility, row.count)));
    }

    private static List<@Nullable Object> describe(Variant variant) {
        Figures found = variant.figures();
        return found == null
                ? Arrays.asList(variant.change, null, null, null, null, null, null, null, variant.trouble)
                : Arrays.asList(
                        variant.change,
                        round(found.objective, 2),
                        found.gap == null ? null : round(100 * found.gap, 4),
                        found.opened.size(),
                        round(found.siteCost, 2),
                        found.reliability,
                        round(found.expectedUnplaced, 1),
                        round(found.unevenness, 3),
                        null);
    }
}
