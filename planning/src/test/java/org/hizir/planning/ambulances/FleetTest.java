package org.hizir.planning.ambulances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hizir.planning.Regions.files;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.base.NoAnswerException;
import org.hizir.planning.Regions;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.ExampleRegion;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionReader;
import org.hizir.planning.region.Scenario;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static final int PERIOD_MINUTES = 30;

    /** With one period and one scenario, every stationing and every set of trips can be tried. */
    @Property(tries = 60, seed = "1")
    void theBestPlanWithinLimitsAgreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Region drawn = Regions.random(random, 3);
        Scenario first = drawn.scenarios().get(0);
        Region region = new Region(
                drawn.areas(),
                drawn.hospitals(),
                List.of(),
                drawn.stations(),
                List.of(new Scenario(
                        first.id(), BigDecimal.ONE, List.of(), first.roadDamage(), first.hospitalDamage())),
                drawn.casualties(),
                drawn.distances(),
                IntStream.range(0, 4)
                        .mapToObj(n -> new Region.Arrival(
                                first.id(),
                                1,
                                "A" + random.nextInt(drawn.areas().size()),
                                3 * n + random.nextInt(1, 4),
                                1))
                        .toList());
        PlanningJob job = new PlanningJob(
                region,
                Parameters.of(Model.ambulances)
                        .with(Parameter.gap, 0)
                        .with(Parameter.periods, 1)
                        .with(Parameter.periodMinutes, PERIOD_MINUTES)
                        .with(Parameter.maxAmbulances, random.nextInt(1, 5))
                        .with(Parameter.maxMinutes, random.nextInt(10, 70) + 0.001));
        double best = Double.POSITIVE_INFINITY;
        for (int homes = 0;
                homes < Math.pow(region.stations().size(), region.areas().size());
                homes++) {
            for (int trips = 0; trips < Math.pow(countWays(region), 4); trips++) {
                best = Math.min(
                        best,
                        judge(
                                job,
                                digits(
                                        homes,
                                        region.stations().size(),
                                        region.areas().size()),
                                digits(trips, countWays(region), 4)));
            }
        }
        if (Double.isInfinite(best)) {
            assertThatThrownBy(() -> FleetPlanner.run(job)).isInstanceOf(NoAnswerException.class);
        } else {
            Front.FleetPlan plan = FleetPlanner.run(job).points().get(0);
            assertThat(plan.waiting()).isEqualTo(best);
            assertThat(plan.proven()).isTrue();
        }
    }

    @Test
    void aFrontTradesWaitingAgainstAmbulancesAndMinutes() {
        Region region = RegionReader.read(files(
                "areas",
                "id,name,lat,lon,population;A,A,41,29,9",
                "stations",
                "id,name,lat,lon;S,S,41,29",
                "hospitals",
                "id,name,lat,lon,beds,capacity;H,H,41,29,100,0",
                "scenarios",
                "id,probability,t1_percent,t2_percent,t3_percent,road_damage_percent,hospital_damage_percent;D,1,0,0,0,0,0",
                "distances",
                "from,to,km;A,H,5;A,S,5",
                "arrivals",
                "scenario,period,area,rpm,count;D,1,A,1,24"));
        List<Front.FleetPlan> plans = FleetPlanner.run(
                        new PlanningJob(region, Parameters.of(Model.ambulances).with(Parameter.plans, 5)))
                .points();
        // A trip takes 30 minutes, so an ambulance makes eight in a period.
        assertThat(plans.get(0))
                .extracting(Front.FleetPlan::waiting, Front.FleetPlan::ambulances, Front.FleetPlan::minutes)
                .containsExactly(0.0, 3.0, 490.0);
        assertThat(plans.get(plans.size() - 1))
                .extracting(Front.FleetPlan::waiting, Front.FleetPlan::ambulances, Front.FleetPlan::minutes)
                .containsExactly(24.0 * 12 * 3, 1.0, 10.0);
        assertThat(plans)
                .hasSizeGreaterThanOrEqualTo(5)
                .allMatch(plan -> plan.proven()
                        && plan.nearest().carried() == 24
                        && plan.simulated().delivered() > 0);
    }

    @Test
    void anAreaThatNoStationReachesIsNamed() {
        assertThatThrownBy(() -> FleetPlanner.run(new PlanningJob(
                        RegionReader.read(ExampleRegion.open()),
                        Parameters.of(Model.ambulances).with(Parameter.coverMinutes, 0.1))))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContainingAll("--cover-minutes", "A1 (");
    }

    /** A casualty is left, or fetched from their area's station or a hospital, and taken to a hospital. */
    private static int countWays(Region region) {
        return 1 + (1 + region.hospitals().size()) * region.hospitals().size();
    }

    private static int[] digits(int number, int base, int count) {
        return IntStream.iterate(number, rest -> rest / base)
                .limit(count)
                .map(rest -> rest % base)
                .toArray();
    }

    private static double judge(PlanningJob job, int[] homes, int[] ways) {
        Region region = job.region;
        DamagedRegion damaged = job.listDamagedRegions().get(0);
        Map<Place, Integer> people = new HashMap<>();
        Map<Place, Integer> leaving = new HashMap<>();
        Map<Place, Integer> admitted = new HashMap<>();
        double cover = 0;
        for (int area = 0; area < homes.length; area++) {
            people.merge(
                    region.stations().get(homes[area]), region.areas().get(area).population(), Integer::sum);
            cover += 2
                    * job.getUndamaged()
                            .getKm(
                                    region.stations().get(homes[area]),
                                    region.areas().get(area));
        }
        double waiting = 0;
        double driving = 0;
        int trips = 0;
        for (int n = 0; n < ways.length; n++) {
            int area = Integer.parseInt(region.arrivals().get(n).area().substring(1));
            if (ways[n] == 0) {
                waiting += 13 - region.arrivals().get(n).rpm();
                continue;
            }
            int start = (ways[n] - 1) / region.hospitals().size();
            Place from = start == 0
                    ? region.stations().get(homes[area])
                    : region.hospitals().get(start - 1);
            Place.Hospital to =
                    region.hospitals().get((ways[n] - 1) % region.hospitals().size());
            if (admitted.merge(to, 1, Integer::sum) > damaged.getFreeBeds(to, 40)) {
                return Double.POSITIVE_INFINITY;
            }
            leaving.merge(from, 1, Integer::sum);
            leaving.merge(to, -1, Integer::sum);
            driving += 2
                    * (damaged.getKm(from, region.areas().get(area))
                            + damaged.getKm(region.areas().get(area), to));
            trips++;
        }
        double ambulances = Math.max(
                Math.ceil((driving + 10 * trips) / PERIOD_MINUTES - 1e-9),
                region.listPlaces().stream()
                        .mapToDouble(place -> Math.max(
                                Math.ceil(people.getOrDefault(place, 0) / 50_000.0), leaving.getOrDefault(place, 0)))
                        .sum());
        return ambulances <= job.parameters.getNumber(Parameter.maxAmbulances)
                        && cover + driving <= job.parameters.getNumber(Parameter.maxMinutes)
                ? waiting
                : Double.POSITIVE_INFINITY;
    }
}
