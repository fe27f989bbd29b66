package org.hizir.planning.ambulances;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.simulation.SimulatedWorld;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Schedule}, which goes by indexes, into the plan that users see, which goes by the region's own ids. */
final class FleetPlanBuilder {
    private final Region region;
    private final Schedule schedule;
    private final List<Place> places;
    private final List<Front.Extra> extras = new ArrayList<>();
    private final List<Front.Journey> trips = new ArrayList<>();
    private final List<Front.Pickup> pickups = new ArrayList<>();
    private final List<Front.Left> left = new ArrayList<>();

    private FleetPlanBuilder(Region region, Schedule schedule) {
        this.region = region;
        this.schedule = schedule;
        places = SimulatedWorld.listPlaces(region);
        IntStream.range(0, schedule.scenarios.size()).forEach(this::addScenario);
    }

    static Front.FleetPlan describe(
            PlanningJob job,
            FleetSolver.Bounded found,
            Front.@Nullable Baseline nearest,
            Front.@Nullable Simulated simulated) {
        FleetPlanBuilder table = new FleetPlanBuilder(job.region, found.schedule());
        List<Double> objectives = found.schedule().objectives;
        double gap = Result.measureGap(objectives.get(0), found.bound());
        return new Front.FleetPlan(
                objectives.get(0),
                objectives.get(1),
                objectives.get(2),
                found.schedule().carried,
                found.bound(),
                gap,
                gap <= job.parameters.getNumber(Parameter.gap),
                table.listPostings(),
                table.extras,
                table.trips,
                table.pickups,
                table.left,
                nearest,
                simulated);
    }

    private List<Front.Posting> listPostings() {
        Stationing stationing = schedule.stationing;
        return IntStream.range(0, region.stations().size())
                .mapToObj(station -> new Front.Posting(
                        region.stations().get(station).id(),
                        stationing.placed().get(station),
                        IntStream.range(0, region.areas().size())
                                .filter(area -> stationing.homes().get(area) == station)
                                .mapToObj(area -> region.areas().get(area).id())
                                .toList()))
                .toList();
    }

    private void addScenario(int n) {
        TransportScenario scenario = schedule.scenarios.get(n);
        int[] arrived = new int[Triage.HIGHEST_RPM];
        int[] waiting = new int[Triage.HIGHEST_RPM];
        for (int period = 0; period < scenario.arrivals().length; period++) {
            Shift shift = schedule.shifts.get(n).get(period);
            for (int place = 0; place < places.size(); place++) {
                if (shift.extras()[place] > 0) {
                    extras.add(new Front.Extra(
                            scenario.id(), period + 1, places.get(place).id(), shift.extras()[place]));
                }
            }
            for (int area = 0; area < region.areas().size(); area++) {
                String id = region.areas().get(area).id();
                joinLegs(scenario.id(), period + 1, id, shift.empty()[area].clone(), shift.loaded()[area].clone());
                for (int score = 0; score < arrived.length; score++) {
                    int picked = schedule.pickups.get(n)[period][area][score];
                    arrived[score] += scenario.arrivals()[period][area][score];
                    waiting[score] += scenario.arrivals()[period][area][score] - picked;
                    if (picked > 0) {
                        pickups.add(new Front.Pickup(scenario.id(), period + 1, id, score + 1, picked));
                    }
                }
            }
            left.add(new Front.Left(
                    scenario.id(),
                    period + 1,
                    IntStream.of(waiting).boxed().toList(),
                    IntStream.of(arrived).boxed().toList()));
        }
    }

    /** Any pairing of an area's empty and loaded legs takes the same time. */
    private void joinLegs(String scenario, int period, String area, int[] empty, int[] loaded) {
        for (int from = 0; from < empty.length; from++) {
            for (int hospital = 0; hospital < loaded.length; hospital++) {
                int count = Math.min(empty[from], loaded[hospital]);
                if (count > 0) {
                    trips.add(new Front.Journey(
                            scenario,
                            period,
                            places.get(from).id(),
                            area,
                            places.get(hospital).id(),
                            count));
                    empty[from] -= count;
                    loaded[hospital] -= count;
                }
            }
        }
    }
}
