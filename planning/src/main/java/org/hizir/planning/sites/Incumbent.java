package org.hizir.planning.sites;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hizir.planning.region.Place;
import org.jspecify.annotations.Nullable;

/** The best choice found so far, and the ways of finding a better one from a fractional point. */
final class Incumbent {
    private final SitingProblem siting;
    private final Set<BitSet> tried = new HashSet<>();
    private @Nullable SiteChoice best;

    Incumbent(SitingProblem siting) {
        this.siting = siting;
    }

    Optional<SiteChoice> find() {
        return Optional.ofNullable(best);
    }

    double objective() {
        return best == null ? Double.POSITIVE_INFINITY : best.objective();
    }

    void offer(SiteChoice choice) {
        if (siting.getCost(choice.open()) <= siting.budget() && choice.objective() < objective()) {
            choice.makeReliable(siting)
                    .filter(reliable -> reliable.objective() < objective())
                    .ifPresent(better -> best = better);
        }
    }

    /** How full each site would be in the worst scenario, if it were paid for by the person. */
    double[] guess() {
        SitingScenario worst =
                Collections.max(siting.quakes(), Comparator.comparingLong(SitingScenario::countMissingPlaces));
        double[] rents = siting.sites().stream()
                .mapToDouble(site -> site.cost() / Math.max(1, site.capacity()))
                .toArray();
        double[] shares = new double[rents.length];
        for (CasualtyPlacing.Sent sent : new CasualtyPlacing(worst, siting.toShares(siting.openAll()), 0, rents).sent) {
            if (sent.facility() >= worst.hospitals()) {
                shares[sent.facility() - worst.hospitals()] += sent.count() / worst.capacity()[sent.facility()];
            }
        }
        return shares;
    }

    /** Opens sites by their shares until they have the capacity of {@code point}. Empty if that choice has been tried. */
    Optional<SiteChoice> round(double[] shares, double[] point) {
        List<Place.Site> sites = siting.sites();
        double wanted = IntStream.range(0, sites.size())
                        .mapToDouble(site -> point[site] * sites.get(site).capacity())
                        .sum()
                - 1e-3;
        double money = siting.budget();
        BitSet open = new BitSet();
        for (int site : IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparingDouble(each -> -shares[each]))
                .toList()) {
            if (wanted > 0 && sites.get(site).cost() <= money) {
                open.set(site);
                wanted -= sites.get(site).capacity();
                money -= sites.get(site).cost();
            }
        }
        if (!tried.add(open)) {
            return Optional.empty();
        }
        SiteChoice choice = SiteChoice.placeFreely(siting, open);
        offer(choice);
        return Optional.of(choice);
    }
}
