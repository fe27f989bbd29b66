package org.hizir.planning.simulation;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hizir.planning.Regions.files;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.region.ExampleRegion;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.transport.Rules;
import org.hizir.planning.triage.Triage;
import org.junit.jupiter.api.Test;

class SimulationTest {
    /** All at one spot, so that a trip takes exactly its ten minutes. */
    private static final Region ONE_SPOT = RegionReader.read(files(
            "areas",
            "id,name,lat,lon,population;A,A,41,29,1",
            "stations",
            "id,name,lat,lon;S,S,41,29",
            "hospitals",
            "id,name,lat,lon,beds,capacity;H,H,41,29,9000000,0"));

    private static final Region TOWN = RegionReader.read(ExampleRegion.open());
    private static final Parameters FEW = Parameters.of(Model.simulate).with(Parameter.replications, 8);

    /** One server at a load of 0.6, and nobody declines. */
    private static final Parameters QUEUE = FEW.with(Parameter.fleets, "1,200")
            .with(Parameter.hours, 2000)
            .with(Parameter.casualties, 7200)
            .with(Parameter.declineMinutes, 1e9);

    @Test
    void oneAmbulanceIsAnMD1QueueAndManyAreNoQueue() {
        List<Findings.Trial> trials =
                Experiment.run(new PlanningJob(ONE_SPOT, QUEUE)).scenarios();
        // Pollaczek and Khinchine: the wait is load x service / (2 (1 - load)).
        assertThat(trials.get(0).classes().get(1).minutesToHospital().mean())
                .isCloseTo(10 + 0.6 * 10 / (2 * 0.4), withinPercentage(3));
        assertThat(trials.get(1).classes().get(1).minutesToHospital().mean()).isCloseTo(10, within(1e-6));
        // Cobham: under priority, classes that bring the loads a before them and b with them wait 3 / ((1 - a) (1 -
        // b)).
        assertThat(trials.get(2).classes().get(0).minutesToHospital().mean())
                .isCloseTo(10 + 3 / (1 - 0.15), withinPercentage(3));
        assertThat(trials.get(2).classes().get(2).minutesToHospital().mean())
                .isCloseTo(10 + 3 / ((1 - 0.39) * (1 - 0.6)), withinPercentage(4));
    }

    @Test
    void withNoAmbulanceAsManyDieAsTheoryHasIt() {
        Parameters alone = FEW.with(Parameter.fleets, "0,1").with(Parameter.casualties, 20_000);
        Findings.Trial inTwelveHours =
                Experiment.run(new PlanningJob(TOWN, alone)).scenarios().get(0);
        Findings.Trial inTheEnd = Experiment.run(new PlanningJob(TOWN, alone.with(Parameter.runOut, true)))
                .scenarios()
                .get(0);
        assertThat(inTwelveHours.dead() / inTwelveHours.arrived()).isCloseTo(0.1625, within(0.004));
        assertThat(inTheEnd.dead() / inTheEnd.arrived()).isCloseTo(0.65, within(0.005));
    }

    @Test
    void aCrewThatKnowsNoBedsDrivesOnFromAFullHospital() {
        Region region = RegionReader.read(files(
                "areas",
                "id,name,lat,lon,population;A,A,41,29,1",
                "stations",
                "id,name,lat,lon;S,S,41,29",
                "hospitals",
                "id,name,lat,lon,beds,capacity;FULL,F,41,29,0,0;FAR,F,41,29,2,0",
                "distances",
                "from,to,km;A,FULL,1;A,FAR,2;FULL,FAR,3"));
        SimulatedWorld world = new SimulatedWorld(region, new PlanningJob(region, FEW).getUndamaged(), FEW);
        Function<Rules.HospitalRule, Tally> run = rule -> SimulatedDay.run(
                world,
                new Rules(Rules.Order.firstCome, rule, true),
                List.of(new SimulatedDay.Ambulance(2, 0)),
                List.of(new Casualty(0, 0, 1), new Casualty(1, 0, 1)),
                720,
                false);
        assertThat(run.apply(Rules.HospitalRule.nearest)
                        .minutesToHospital()
                        .get(Triage.T1)
                        .getSum())
                .isEqualTo(18);
        assertThat(run.apply(Rules.HospitalRule.capacity)
                        .minutesToHospital()
                        .get(Triage.T1)
                        .getSum())
                .isEqualTo(14);
        assertThat(run.apply(Rules.HospitalRule.nearest).dead()).isEqualTo(1);
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        List<Findings> results = Stream.of(1, 5)
                .map(threads -> new ForkJoinPool(threads)
                        .submit(() -> Experiment.run(new PlanningJob(TOWN, FEW.with(Parameter.runOut, true))))
                        .join())
                .toList();
        assertThat(results.get(0)).isEqualTo(results.get(1));
        assertThat(results.get(0).rules()).hasSize(4);
    }

    @Test
    void theAnalysisGivesTheEffectsOfTheReportsTable5() {
        int[] means = {1502, 1298, 4611, 4338, 1330, 881, 4077, 2905, 1324, 1215, 2750, 2667, 1178, 482, 2153, 1200};
        int[] deviations = {230, 210, 640, 592, 115, 113, 486, 442, 230, 240, 381, 404, 164, 95, 320, 271};
        // The report lists RPM priority first, and varies the hospital rule before the carrying of T3.
        Function<List<String>, Map<List<String>, Factorial.Effect>> analyse = factors -> Factorial.analyse(
                        factors,
                        IntStream.range(0, 16)
                                .mapToObj(cell -> new Spread(means[cell ^ 2], deviations[cell ^ 2], 0, 0))
                                .toList(),
                        100)
                .stream()
                .collect(toMap(Factorial.Effect::factors, effect -> effect));
        var effects = analyse.apply(List.of("fleet", "rpm", "hospital", "leaveT3"));
        assertThat(Stream.of("rpm", "leaveT3", "hospital", "fleet")
                        .map(factor -> Math.round(effects.get(List.of(factor)).effect())))
                .containsExactly(-1936L, -997L, -687L, -492L);
        double errorVariance = IntStream.of(deviations)
                .map(deviation -> deviation * deviation)
                .average()
                .orElseThrow();
        assertThat(effects.get(List.of("rpm")).f())
                .isCloseTo(1600 * 968.2 * 968.2 / errorVariance, withinPercentage(0.1));
        assertThat(effects).hasSize(15);
    }
}
