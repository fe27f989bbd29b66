package org.hizir.planning.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.base.NoAnswerException;
import org.hizir.planning.Regions;
import org.hizir.planning.region.ExampleRegion;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.junit.jupiter.api.Test;

class SitingTest {
    private static final double SCALE = 1e6;

    static {
        Loader.loadNativeLibraries();
    }

    /** Low penalties make it cheaper to leave people out, so that the reliability has to force them in. */
    @Property(tries = 400, seed = "1")
    void smallRegionsAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Parameters parameters = Parameters.of(Model.sites)
                .with(Parameter.gap, 0)
                .with(Parameter.alpha, List.of(0.0, 0.3, 0.5, 0.8, 1.0).get(random.nextInt(5)))
                .with(Parameter.t1LimitKm, random.nextInt(3, 8))
                .with(Parameter.t2Penalty, random.nextInt(60))
                .with(Parameter.t3Penalty, random.nextInt(30))
                .with(Parameter.noTriage, random.nextInt(4) == 0)
                .with(Parameter.budget, random.nextInt(1500));
        PlanningJob job = new PlanningJob(Regions.random(random, 12), parameters);
        double best = tryEverything(SitingProblem.of(job, parameters));
        if (Double.isInfinite(best)) {
            assertThatThrownBy(() -> SitePlanner.run(job)).isInstanceOf(NoAnswerException.class);
            return;
        }
        SitePlan plan = SitePlanner.run(job);
        assertThat(plan.objective()).isCloseTo(best, within(1e-3));
        assertThat(plan.bound()).isCloseTo(best, within(1e-3));
        assertThat(plan.reliability()).isGreaterThanOrEqualTo(parameters.getNumber(Parameter.alpha));
    }

    @Test
    void aSearchThatIsCutOffSaysHowFarFromProofItIs() {
        Region town = RegionReader.read(ExampleRegion.open());
        SitingProblem siting =
                SitingProblem.of(new PlanningJob(town, Parameters.of(Model.sites)), Parameters.of(Model.sites));
        SiteSearch.Found whole = SiteSearch.run(siting, new BestCase(siting), 1e-4, () -> 60, found -> {});
        SiteSearch.Found cutOff = SiteSearch.run(siting, new BestCase(siting), 1e-4, () -> 0, found -> {});
        assertThat(whole.choice().objective())
                .isBetween(cutOff.bound(), cutOff.choice().objective());
        assertThat(new SitePlanBuilder(town, cutOff.choice())
                        .toPlan(cutOff.bound(), 1e-4, 0, List.of(), List.of())
                        .proven())
                .isFalse();
    }

    @Test
    void planningForTheAverageOrWithinABudgetNeverGains() {
        for (String study : List.of("average", "budget")) {
            SitePlan plan = SitePlanner.run(new PlanningJob(
                    RegionReader.read(ExampleRegion.open()),
                    Parameters.of(Model.sites).with(Parameter.study, study).with(Parameter.gap, 0.01)));
            assertThat(plan.variants())
                    .isNotEmpty()
                    .allMatch(variant -> variant.figures().objective() > plan.bound());
        }
    }

    /** Every set of sites, with every set of scenarios in which all must be placed. */
    private static double tryEverything(SitingProblem siting) {
        double best = Double.POSITIVE_INFINITY;
        for (long sites = 0; sites < 1 << siting.sites().size(); sites++) {
            BitSet open = BitSet.valueOf(new long[] {sites});
            for (int forced = 0;
                    forced < 1 << siting.quakes().size() && siting.getCost(open) <= siting.budget();
                    forced++) {
                double cost = siting.getCost(open);
                double reliability = 0;
                for (int n = 0; n < siting.quakes().size(); n++) {
                    SitingScenario quake = siting.quakes().get(n);
                    cost += quake.probability() * placeWithOrTools(quake, open, (forced >> n & 1) == 1);
                    reliability += quake.probability() * (forced >> n & 1);
                }
                best = reliability >= siting.alpha() - 1e-9 ? Math.min(best, cost) : best;
            }
        }
        return best;
    }

    private static double placeWithOrTools(SitingScenario quake, BitSet open, boolean everyone) {
        MinCostFlow flow = new MinCostFlow();
        int groups = quake.groups().size();
        int sink = groups + quake.capacity().length;
        for (int n = 0; n < groups; n++) {
            Group group = quake.groups().get(n);
            flow.setNodeSupply(n, group.count());
            flow.addArcWithCapacityAndUnitCost(
                    n, sink, everyone ? 0 : group.count(), Math.round(SCALE * group.penalty()));
            for (int facility = 0; facility < quake.capacity().length; facility++) {
                if (Double.isFinite(quake.getUnitCost(group, facility))) {
                    flow.addArcWithCapacityAndUnitCost(
                            n,
                            groups + facility,
                            group.count(),
                            Math.round(SCALE * quake.getUnitCost(group, facility)));
                }
            }
        }
        IntStream.range(0, quake.capacity().length)
                .filter(facility -> facility < quake.hospitals() || open.get(facility - quake.hospitals()))
                .forEach(facility ->
                        flow.addArcWithCapacityAndUnitCost(groups + facility, sink, quake.capacity()[facility], 0));
        flow.setNodeSupply(
                sink, -quake.groups().stream().mapToLong(Group::count).sum());
        return flow.solve() == MinCostFlow.Status.OPTIMAL ? flow.getOptimalCost() / SCALE : Double.POSITIVE_INFINITY;
    }
}
