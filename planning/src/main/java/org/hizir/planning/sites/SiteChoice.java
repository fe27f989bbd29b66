package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A set of open sites, with everyone placed as cheaply as the reliability allows. */
record SiteChoice(BitSet open, List<CasualtyPlacing> placings, double objective) {

    static SiteChoice of(SitingProblem siting, BitSet open, List<CasualtyPlacing> placings) {
        return new SiteChoice(
                open,
                placings,
                siting.getCost(open)
                        + placings.stream()
                                .mapToDouble(placing -> placing.quake.probability() * placing.cost())
                                .sum());
    }

    /** Places everyone as cheaply as can be, with no regard to the reliability or the budget. */
    static SiteChoice placeFreely(SitingProblem siting, BitSet open) {
        double[] shares = siting.toShares(open);
        return of(
                siting,
                open,
                siting.quakes().parallelStream()
                        .map(quake -> new CasualtyPlacing(quake, shares, 0))
                        .toList());
    }

    /** Where leaving somebody out was cheaper, places everyone in as many more scenarios as it must, the cheapest first. */
    Optional<SiteChoice> makeReliable(SitingProblem siting) {
        if (isAllowed(siting)) {
            return Optional.of(this);
        }
        double[] shares = siting.toShares(open);
        long room = open.stream()
                .mapToLong(site -> siting.sites().get(site).capacity())
                .sum();
        Map<Integer, CasualtyPlacing> forced = new TreeMap<>();
        for (int n = 0; n < placings.size(); n++) {
            if (placings.get(n).countUnplaced() > 0 && placings.get(n).quake.countMissingPlaces() <= room) {
                forced.put(n, new CasualtyPlacing(placings.get(n).quake, shares, 1));
            }
        }
        List<CasualtyPlacing> changed = new ArrayList<>(placings);
        return forced.entrySet().stream()
                .filter(entry -> entry.getValue().stranded.isEmpty())
                .sorted(Comparator.comparingDouble(entry ->
                        entry.getValue().cost() - placings.get(entry.getKey()).cost()))
                .map(entry -> {
                    changed.set(entry.getKey(), entry.getValue());
                    return of(siting, open, List.copyOf(changed));
                })
                .filter(choice -> choice.isAllowed(siting))
                .findFirst();
    }

    boolean isAllowed(SitingProblem siting) {
        return getReliability() >= siting.alpha() - SitingProblem.SLACK && siting.getCost(open) <= siting.budget();
    }

    double getReliability() {
        return BestCase.sumProbabilities(
                placings.stream()
                        .filter(placing -> placing.countUnplaced() == 0)
                        .map(placing -> placing.quake)
                        .toList(),
                placings.size());
    }
}
