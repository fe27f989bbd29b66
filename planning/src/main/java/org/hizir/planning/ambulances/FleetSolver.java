package org.hizir.planning.ambulances;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.run.Result;
import org.hizir.planning.solver.Program;
import org.hizir.planning.solver.Relaxation;
import org.hizir.planning.solver.Sum;
import org.jspecify.annotations.Nullable;

/**
 * One plan for given weights and limits. The relaxation gives the bound. Its stationing, then its extras and then its trips
 * are made whole, and only if that ends too far from the bound does SCIP get the whole program.
 */
final class FleetSolver implements AutoCloseable {
    private static final double UNLIMITED = Program.UNLIMITED;
    private static final double WHOLE = 1e-6;
    /** Trips are rounded by a short search that stops at this share of the gap. */
    private static final double SHARE_OF_GAP = 0.1;

    /** Of the plans that use no more ambulances and minutes than this one, none waits less than {@code bound}. */
    record Bounded(Schedule schedule, double bound) {}

    private final PlanningJob job;
    private final FleetModel model;
    private final StationingModel.Options options;
    private final Program unlimited;
    private final Relaxation relaxation;
    private final int[] limitRows;
    private final double gap;
    /** The variables that are fixed in the relaxation now. */
    private final Map<Integer, Double> fixed = new HashMap<>();

    private boolean impossible;

    FleetSolver(PlanningJob job) {
        this.job = job;
        gap = job.parameters.getNumber(Parameter.gap);
        options = StationingModel.listOptions(job);
        model = new FleetModel(job);
        if (options.exact()) {
            List<Stationing> all = options.stationings();
            model.program.require(
                    all.get(all.size() - 1).countAmbulances(), model.stationingModel.ambulances, UNLIMITED);
            model.program.require(all.get(0).minutes() - WHOLE, model.stationingModel.minutes, UNLIMITED);
        }
        unlimited = model.program;
        Program limited = unlimited.copy();
        limitRows = model.objectives.stream()
                .skip(1)
                .mapToInt(objective -> limited.limit(objective, UNLIMITED))
                .toArray();
        relaxation = new Relaxation(limited);
    }

    /** Whether the last solve that gave nothing proved that there is nothing. */
    boolean wasImpossible() {
        return impossible;
    }

    Stationing getSmallestStationing() {
        return options.stationings().get(options.stationings().size() - 1);
    }

    /** {@code seconds} is for SCIP on the whole program, if it comes to that. */
    Optional<Bounded> solve(double[] weights, double[] limits, double seconds) {
        List<Stationing> allowed = options.stationings().stream()
                .filter(each -> each.countAmbulances() <= limits[1] + WHOLE && each.minutes() <= limits[2] + WHOLE)
                .toList();
        impossible = allowed.isEmpty() && options.exact();
        if (impossible || job.getSecondsLeft() <= 0) {
            return Optional.empty();
        }
        Sum objective = model.weigh(weights);
        Program.Solved relaxed = relax(objective, limits, Map.of());
        impossible = relaxed.isImpossible();
        if (relaxed.values() == null) {
            return Optional.empty();
        }
        double bound = relaxed.bound();
        Schedule best = null;
        double[] values = allowed.stream()
                .map(stationing -> Map.entry(
                        stationing, fix(model.stationingModel.fix(stationing)).objective()))
                .min(Map.Entry.comparingByValue())
                .map(chosen -> fixExtras(chosen.getKey(), limits[1]))
                .orElse(null);
        if (values != null) {
            best = roundTripsDown(values).orElse(null);
            best = isCloseEnough(best, weights, bound)
                    ? best
                    : choose(best, searchTrips(values, objective, limits), weights);
        }
        if (!isCloseEnough(best, weights, bound)) {
            Program.Solved solved = limit(limits).minimise(objective).solve(gap / 2, seconds);
            impossible = best == null && solved.isImpossible();
            bound = solved.isImpossible() ? bound : Math.max(bound, solved.bound());
            best = choose(best, Optional.ofNullable(solved.values()).map(whole -> new Schedule(model, whole)), weights);
        }
        if (best == null) {
            return Optional.empty();
        }
        double waiting = best.objectives.get(0);
        return Optional.of(new Bounded(
                best,
                weights[0] == 0 ? 0 : Math.max(0, waiting - Math.max(0, best.weigh(weights) - bound) / weights[0])));
    }

    private boolean isCloseEnough(@Nullable Schedule schedule, double[] weights, double bound) {
        return schedule != null && Result.measureGap(schedule.weigh(weights), bound) <= gap;
    }

    private static @Nullable Schedule choose(@Nullable Schedule best, Optional<Schedule> other, double[] weights) {
        return other.filter(found -> best == null || found.weigh(weights) < best.weigh(weights))
                .orElse(best);
    }

    /** The nearest-distance baseline with this plan's fleet: as many are carried as can be, by the shortest trips. */
    Optional<Schedule> carryByDistance(Schedule plan) {
        Map<Integer, Double> fleet = model.stationingModel.fix(plan.stationing);
        for (int n = 0; n < plan.shifts.size(); n++) {
            double called = 0;
            for (int period = 0; period < plan.shifts.get(n).size(); period++) {
                called += IntStream.of(plan.shifts.get(n).get(period).extras()).sum();
                fleet.put(model.calledIn.get(n)[period], called);
            }
        }
        // Among equally short plans it gets the one that waits least, so that the comparison flatters nobody.
        Sum objective = model.weigh(new double[] {1e-3, 0, 1})
                .add(-10 * job.parameters.getNumber(Parameter.periodMinutes), model.carried);
        double[] none = {UNLIMITED, UNLIMITED, UNLIMITED};
        return Optional.ofNullable(relax(objective, none, fleet).values())
                .flatMap(values -> roundTripsDown(values).or(() -> searchTrips(values, objective, none)));
    }

    private Program.Solved relax(Sum objective, double[] limits, Map<Integer, Double> toFix) {
        relaxation.minimise(objective);
        IntStream.range(0, limitRows.length).forEach(n -> relaxation.setLimit(limitRows[n], limits[n + 1]));
        release();
        return fix(toFix);
    }

    private void release() {
        free(fixed.keySet().stream());
        fixed.clear();
    }

    private void free(Stream<Integer> variables) {
        variables.forEach(variable -> relaxation.setBounds(variable, 0, unlimited.getUpperBound(variable)));
    }

    private Program.Solved fix(Map<Integer, Double> values) {
        fixed.putAll(values);
        values.forEach((variable, value) -> relaxation.setBounds(variable, value, value));
        return relaxation.solve(job.getSecondsLeft());
    }

    /**
     * The relaxation under a stationing, with whole extras. Those nearest to one more get it, as far as the limit allows.
     * All come at once, as an ambulance that stays costs no more for coming early.
     */
    private double @Nullable [] fixExtras(Stationing stationing, double mostAmbulances) {
        double[] values = fix(model.stationingModel.fix(stationing)).values();
        if (values == null) {
            return null;
        }
        double[] wanted = model.calledIn.stream()
                .mapToDouble(byPeriod -> values[byPeriod[byPeriod.length - 1]])
                .toArray();
        double[] counts =
                DoubleStream.of(wanted).map(count -> Math.floor(count + WHOLE)).toArray();
        double spare = mostAmbulances
                - stationing.countAmbulances()
                - IntStream.range(0, counts.length)
                        .mapToDouble(n -> model.scenarios.get(n).probability() * counts[n])
                        .sum();
        Map<Integer, Double> extras = new HashMap<>();
        for (int n : IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> counts[each] - wanted[each]))
                .toList()) {
            boolean oneMore =
                    wanted[n] > counts[n] + WHOLE && model.scenarios.get(n).probability() <= spare + 1e-9;
            spare -= oneMore ? model.scenarios.get(n).probability() : 0;
            IntStream.of(model.calledIn.get(n))
                    .forEach(variable -> extras.put(variable, counts[n] + (oneMore ? 1 : 0)));
        }
        return fix(extras).values();
    }

    /** With the loaded legs whole, what is left is nearly a network flow, whose best solution is whole by itself. */
    private Optional<Schedule> roundTripsDown(double[] values) {
        List<Shift> shifts = model.shifts.stream().flatMap(List::stream).toList();
        List<Integer> loaded = shifts.stream()
                .flatMap(shift -> Stream.of(shift.loaded()))
                .flatMapToInt(IntStream::of)
                .boxed()
                .toList();
        loaded.forEach(
                leg -> relaxation.setBounds(leg, Math.floor(values[leg] + WHOLE), Math.floor(values[leg] + WHOLE)));
        relaxation.minimise(model.weigh(new double[] {0, 0, 1}));
        double[] rounded = relaxation.solve(job.getSecondsLeft()).values();
        free(loaded.stream());
        return Optional.ofNullable(rounded)
                .filter(found -> shifts.stream()
                        .flatMapToInt(shift -> IntStream.concat(shift.listLegs(), IntStream.of(shift.extras())))
                        .allMatch(variable -> Math.abs(found[variable] - Math.rint(found[variable])) < WHOLE))
                .map(whole -> new Schedule(model, whole));
    }

    /** No leg is driven more often than its share rounded up, which leaves SCIP a small program. */
    private Optional<Schedule> searchTrips(double[] values, Sum objective, double[] limits) {
        Program near = limit(limits).minimise(objective);
        fixed.forEach((variable, value) -> near.setBounds(variable, value, value));
        model.shifts.stream()
                .flatMap(List::stream)
                .flatMapToInt(Shift::listLegs)
                .forEach(leg -> near.setBounds(
                        leg, Math.max(0, Math.floor(values[leg] + WHOLE) - 1), Math.ceil(values[leg] - WHOLE)));
        return Optional.ofNullable(near.solve(gap * SHARE_OF_GAP, job.getSecondsLeft() / 20)
                        .values())
                .map(whole -> new Schedule(model, whole));
    }

    private Program limit(double[] limits) {
        Program program = unlimited.copy();
        IntStream.range(1, limits.length).forEach(n -> program.limit(model.objectives.get(n), limits[n]));
        return program;
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
