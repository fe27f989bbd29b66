package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Result;
import org.jspecify.annotations.Nullable;

/** Turns a {@link SiteChoice}, which goes by indexes, into the plan that users see, which goes by the region's own ids. */
final class SitePlanBuilder {
    private final Region region;
    private final SiteChoice choice;
    private final List<Place> facilities;
    private final double siteCost;
    private final double[] casualties;
    private final double[] unplacedByArea;
    private final List<SitePlan.Unplaced> unplaced = new ArrayList<>();
    private double penaltyCost;

    SitePlanBuilder(Region region, SiteChoice choice) {
        this.region = region;
        this.choice = choice;
        facilities = SitingProblem.listFacilities(region);
        siteCost = choice.open().stream()
                .mapToDouble(site -> region.sites().get(site).cost())
                .sum();
        casualties = new double[region.areas().size()];
        unplacedByArea = new double[casualties.length];
        for (CasualtyPlacing placing : choice.placings()) {
            double probability = placing.quake.probability();
            for (int n = 0; n < placing.unplaced.length; n++) {
                Group group = placing.quake.groups().get(n);
                casualties[group.area()] += probability * group.count();
                unplacedByArea[group.area()] += probability * placing.unplaced[n];
                penaltyCost += probability * placing.unplaced[n] * group.penalty();
                if (placing.unplaced[n] > 0) {
                    unplaced.add(new SitePlan.Unplaced(
                            placing.quake.id(),
                            region.areas().get(group.area()).id(),
                            group.triage(),
                            Math.round(placing.unplaced[n])));
                }
            }
        }
    }

    SitePlan.Figures toFigures(@Nullable Double gap) {
        return new SitePlan.Figures(
                choice.objective(),
                gap,
                choice.open().stream()
                        .mapToObj(site -> region.sites().get(site).id())
                        .toList(),
                siteCost,
                choice.getReliability(),
                DoubleStream.of(unplacedByArea).sum(),
                measureUnevenness());
    }

    SitePlan toPlan(
            double bound,
            double askedGap,
            double highestReliability,
            List<SitePlan.Shortfall> shortfalls,
            List<SitePlan.Variant> variants) {
        double gap = Result.measureGap(choice.objective(), bound);
        SitePlan.Figures figures = toFigures(gap);
        return new SitePlan(
                choice.objective(),
                bound,
                gap,
                gap <= askedGap,
                figures.opened(),
                siteCost,
                choice.objective() - siteCost - penaltyCost,
                penaltyCost,
                figures.reliability(),
                highestReliability,
                figures.expectedUnplaced(),
                figures.unevenness(),
                IntStream.range(0, casualties.length)
                        .mapToObj(area -> new SitePlan.AreaFate(
                                region.areas().get(area).id(), casualties[area], unplacedByArea[area]))
                        .toList(),
                unplaced,
                choice.placings().stream().flatMap(this::listLoads).toList(),
                shortfalls,
                variants,
                choice.placings().stream().flatMap(this::listAssignments).toList());
    }

    private Stream<SitePlan.Load> listLoads(CasualtyPlacing placing) {
        SitingScenario quake = placing.quake;
        double[] taken = new double[facilities.size()];
        placing.sent.forEach(sent -> taken[sent.facility()] += sent.count());
        return IntStream.range(0, taken.length)
                .filter(n -> n < quake.hospitals() || choice.open().get(n - quake.hospitals()))
                .mapToObj(n -> new SitePlan.Load(
                        quake.id(),
                        facilities.get(n).id(),
                        quake.capacity()[n],
                        Math.round(quake.capacity()[n] - taken[n])));
    }

    private Stream<SitePlan.Placement> listAssignments(CasualtyPlacing placing) {
        return placing.sent.stream().map(sent -> {
            Group group = placing.quake.groups().get(sent.group());
            return new SitePlan.Placement(
                    placing.quake.id(),
                    region.areas().get(group.area()).id(),
                    group.triage(),
                    facilities.get(sent.facility()).id(),
                    Math.round(sent.count()));
        });
    }

    private double measureUnevenness() {
        double[] shares = IntStream.range(0, casualties.length)
                .filter(area -> casualties[area] > 0)
                .mapToDouble(area -> unplacedByArea[area] / casualties[area])
                .sorted()
                .toArray();
        double sum = DoubleStream.of(shares).sum();
        return sum == 0
                ? 0
                : IntStream.range(0, shares.length)
                                .mapToDouble(rank -> (2.0 * rank + 1 - shares.length) * shares[rank])
                                .sum()
                        / (shares.length * sum);
    }
}
