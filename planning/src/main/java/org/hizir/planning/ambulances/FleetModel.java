package org.hizir.planning.ambulances;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.solver.Program;
import org.hizir.planning.solver.Sum;
import org.hizir.planning.transport.Terrain;
import org.hizir.planning.triage.Triage;

/** The whole mixed-integer program for ambulances. Its objectives are waiting, ambulances and minutes. */
public final class FleetModel {
    private static final double UNLIMITED = Program.UNLIMITED;

    public final Program program = new Program();
    final StationingModel stationingModel;
    final List<TransportScenario> scenarios;
    /** By scenario and period. */
    final List<List<Shift>> shifts = new ArrayList<>();
    /** By scenario and period: the extras that have been called in by then. */
    final List<int[]> calledIn = new ArrayList<>();

    public final List<Sum> objectives;
    final Sum carried = new Sum();
    private final Sum waiting = new Sum();
    private final Sum ambulances = new Sum();
    private final Sum minutes = new Sum();
    private final Parameters parameters;
    private final int hospitals;
    private final int places;
    private final int maxExtra;

    public FleetModel(PlanningJob job) {
        parameters = job.parameters;
        hospitals = job.region.hospitals().size();
        places = hospitals + job.region.stations().size();
        maxExtra = parameters.getCount(Parameter.maxExtra);
        stationingModel = new StationingModel(job, program);
        scenarios = TransportScenario.list(job);
        ambulances.add(1, stationingModel.ambulances);
        minutes.add(1, stationingModel.minutes);
        scenarios.forEach(this::add);
        objectives = List.of(waiting, ambulances, minutes);
    }

    private void add(TransportScenario scenario) {
        int periods = scenario.arrivals().length;
        int areas = stationingModel.given.length;
        List<Shift> own = Stream.generate(
                        () -> new Shift(addWholes(places), addWholes(areas, places), addWholes(areas, hospitals)))
                .limit(periods)
                .toList();
        shifts.add(own);
        calledIn.add(IntStream.range(0, periods)
                .map(period -> program.addWhole(0, maxExtra))
                .toArray());
        conserveAmbulances(own);
        limitTime(scenario, own, calledIn.get(calledIn.size() - 1));
        limitBeds(scenario, own);
        for (int area = 0; area < areas; area++) {
            queue(scenario, own, area);
            for (int station = 0; station < stationingModel.placed.length; station++) {
                double most = Math.min(
                        parameters.getCount(Parameter.fleet) + maxExtra,
                        IntStream.of(scenario.arrivals()[0][area]).sum());
                program.limit(
                        new Sum()
                                .add(1, own.get(0).empty()[area][hospitals + station])
                                .add(-most, stationingModel.given[area][station]),
                        0);
            }
        }
    }

    private void conserveAmbulances(List<Shift> own) {
        for (int place = 0; place < places; place++) {
            Sum before = place < hospitals ? new Sum() : new Sum().add(1, stationingModel.placed[place - hospitals]);
            for (Shift shift : own) {
                int stock = program.addReal(0, UNLIMITED);
                before.add(1, shift.extras()[place]).add(-1, stock);
                for (int area = 0; area < shift.empty().length; area++) {
                    before.add(-1, shift.empty()[area][place]);
                    if (place < hospitals) {
                        before.add(1, shift.loaded()[area][place]);
                    }
                }
                program.require(0, before, 0);
                before = new Sum().add(1, stock);
            }
        }
    }

    private void limitTime(TransportScenario scenario, List<Shift> own, int[] extras) {
        Terrain terrain = scenario.world().terrain();
        double length = parameters.getNumber(Parameter.periodMinutes);
        Sum called = new Sum();
        for (int period = 0; period < own.size(); period++) {
            Shift shift = own.get(period);
            IntStream.of(shift.extras()).forEach(variable -> called.add(1, variable));
            program.require(0, new Sum().add(1, called).add(-1, extras[period]), 0);
            Sum driving = new Sum();
            Sum trips = new Sum();
            for (int area = 0; area < shift.empty().length; area++) {
                for (int place = 0; place < places; place++) {
                    driving.add(terrain.toPoint()[place][area], shift.empty()[area][place]);
                }
                for (int hospital = 0; hospital < hospitals; hospital++) {
                    driving.add(terrain.toHospital()[area][hospital], shift.loaded()[area][hospital]);
                    trips.add(1, shift.loaded()[area][hospital]);
                }
            }
            program.limit(
                    new Sum()
                            .add(1, driving)
                            .add(terrain.handlingMinutes(), trips)
                            .add(-length, stationingModel.ambulances)
                            .add(-length, extras[period]),
                    0);
            minutes.add(scenario.probability(), driving);
            carried.add(scenario.probability(), trips);
        }
        ambulances.add(scenario.probability(), extras[extras.length - 1]);
    }

    private void limitBeds(TransportScenario scenario, List<Shift> own) {
        Sum all = new Sum();
        long beds = 0;
        for (int hospital = 0; hospital < hospitals; hospital++) {
            Sum admitted = new Sum();
            for (Shift shift : own) {
                for (int[] row : shift.loaded()) {
                    admitted.add(1, row[hospital]);
                }
            }
            program.limit(admitted, scenario.world().getFreeBeds(hospital));
            all.add(1, admitted);
            beds += scenario.world().getFreeBeds(hospital);
        }
        if (parameters.has(Parameter.fillBeds)) {
            program.require((double) Math.min(beds, scenario.countArrivals()), all, UNLIMITED);
        }
    }

    /** Pickups need not be whole: with whole seats, taking the most urgent first is best, and is whole. */
    private void queue(TransportScenario scenario, List<Shift> own, int area) {
        List<Sum> seats = Stream.generate(Sum::new).limit(own.size()).toList();
        for (int rpm = 1; rpm <= Triage.HIGHEST_RPM; rpm++) {
            Sum before = new Sum();
            for (int period = 0; period < own.size(); period++) {
                int picked = program.addReal(0, UNLIMITED);
                int left = program.addReal(0, UNLIMITED);
                int arrived = scenario.arrivals()[period][area][rpm - 1];
                program.require(arrived, before.add(1, picked).add(1, left), arrived);
                before = new Sum().add(-1, left);
                seats.get(period).add(1, picked);
                waiting.add(scenario.probability() * TransportScenario.weigh(rpm), left);
            }
        }
        for (int period = 0; period < own.size(); period++) {
            for (int[] legs :
                    List.of(own.get(period).empty()[area], own.get(period).loaded()[area])) {
                Sum balance = new Sum().add(1, seats.get(period));
                IntStream.of(legs).forEach(variable -> balance.add(-1, variable));
                program.require(0, balance, 0);
            }
        }
    }

    Sum weigh(double[] weights) {
        Sum sum = new Sum();
        IntStream.range(0, weights.length).forEach(n -> sum.add(weights[n], objectives.get(n)));
        return sum;
    }

    private int[] addWholes(int count) {
        return IntStream.range(0, count)
                .map(n -> program.addWhole(0, UNLIMITED))
                .toArray();
    }

    private int[][] addWholes(int rows, int columns) {
        return IntStream.range(0, rows).mapToObj(n -> addWholes(columns)).toArray(int[][]::new);
    }
}
