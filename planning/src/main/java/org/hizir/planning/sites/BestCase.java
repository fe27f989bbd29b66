package org.hizir.planning.sites;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.base.NoAnswerException;
import org.hizir.base.table.Table;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Result;
import org.hizir.planning.triage.Triage;

/** What can be done at best, with every site open and whatever it costs. */
final class BestCase {
    /** By scenario, with as many placed as can be. */
    private final List<CasualtyPlacing> placings;

    private final SitingProblem siting;

    BestCase(SitingProblem siting) {
        this.siting = siting;
        double[] all = siting.toShares(siting.openAll());
        placings = siting.quakes().parallelStream()
                .map(quake -> new CasualtyPlacing(quake, all, 1))
                .toList();
    }

    /** The probability of some scenarios. All of them together count as 1, even if their probabilities were rounded. */
    static double sumProbabilities(List<SitingScenario> some, int all) {
        return some.size() == all
                ? 1
                : Result.round(
                        some.stream().mapToDouble(SitingScenario::probability).sum(), 12);
    }

    boolean canCover(int quake) {
        return placings.get(quake).countUnplaced() == 0;
    }

    double getHighestReliability() {
        return sumProbabilities(listCovered(), placings.size());
    }

    /** The sites' places without which the reliability cannot be reached. */
    long countPlacesNeeded() {
        List<SitingScenario> covered = listCovered().stream()
                .sorted(Comparator.comparingLong(SitingScenario::countMissingPlaces))
                .toList();
        int needed = 0;
        while (needed < covered.size()
                && sumProbabilities(covered.subList(0, needed), placings.size())
                        < siting.alpha() - SitingProblem.SLACK) {
            needed++;
        }
        return needed == 0 ? 0 : Math.max(0, covered.get(needed - 1).countMissingPlaces());
    }

    /** The scenarios that cannot be covered, the least short first. Each step's reliability takes in those before it. */
    List<SitePlan.Shortfall> listShortfalls(Region region) {
        List<SitingScenario> covered = new ArrayList<>(listCovered());
        List<SitePlan.Shortfall> steps = new ArrayList<>();
        for (CasualtyPlacing placing : placings.stream()
                .filter(each -> each.countUnplaced() > 0)
                .sorted(Comparator.comparingDouble(CasualtyPlacing::countUnplaced))
                .toList()) {
            SitingScenario quake = placing.quake;
            covered.add(quake);
            List<Group> cutOff = quake.groups().stream()
                    .filter(group -> group.count() > 0
                            && IntStream.range(0, quake.capacity().length)
                                    .allMatch(facility -> Double.isInfinite(quake.getUnitCost(group, facility))))
                    .toList();
            steps.add(new SitePlan.Shortfall(
                    sumProbabilities(covered, placings.size()),
                    quake.id(),
                    Math.round(placing.countUnplaced()),
                    countT1WithoutPlace(quake),
                    cutOff.stream()
                            .map(group -> region.areas().get(group.area()).id())
                            .distinct()
                            .toList()));
        }
        return steps;
    }

    /** How many T1 would have no place even if the hospitals took nobody else. */
    private long countT1WithoutPlace(SitingScenario quake) {
        List<Group> t1 = quake.groups().stream()
                .filter(group -> group.triage() == Triage.T1)
                .toList();
        return Math.round(new CasualtyPlacing(
                        new SitingScenario("", 1, t1, quake.hospitals(), quake.capacity(), quake.km()),
                        new double[siting.sites().size()],
                        1)
                .countUnplaced());
    }

    void requireAlpha(Region region) {
        if (getHighestReliability() < siting.alpha() - SitingProblem.SLACK) {
            SitePlan.Shortfall step = listShortfalls(region).stream()
                    .filter(each -> each.reliability() >= siting.alpha() - SitingProblem.SLACK)
                    .findFirst()
                    .orElseThrow();
            throw new NoAnswerException("A reliability of " + Table.show(siting.alpha())
                    + " cannot be reached. The highest that can is " + Table.show(getHighestReliability())
                    + ". With every site open, scenario " + step.scenario() + " lacks " + step.places()
                    + " places, of which " + step.hospitalPlaces()
                    + " must be in hospitals within the distance limit"
                    + (step.areasOutOfReach().isEmpty()
                            ? ""
                            : ". Nothing is within that limit of "
                                    + step.areasOutOfReach().stream().limit(20).collect(joining(", ")))
                    + ". Lower --alpha, raise --t1-limit-km, or add capacity");
        }
    }

    private List<SitingScenario> listCovered() {
        return placings.stream()
                .filter(placing -> placing.countUnplaced() == 0)
                .map(placing -> placing.quake)
                .toList();
    }
}
