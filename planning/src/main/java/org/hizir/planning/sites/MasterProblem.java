package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.hizir.planning.region.Place;
import org.hizir.planning.solver.Program;
import org.hizir.planning.solver.Relaxation;
import org.hizir.planning.solver.Sum;

/**
 * The relaxed choice of sites, in which cuts stand for the scenarios. Its whole variables come first: each site, whether
 * each scenario must place everyone, and the capacity that is opened. Each scenario's cost follows.
 */
final class MasterProblem implements AutoCloseable {
    /** A cut that has not been binding for so many solves is dropped. */
    private static final int IDLE_SOLVES = 30;

    private static final double TOLERANCE = 1e-7;
    /** Smaller coefficients wreck GLOP's scaling. They count as granted, which keeps a cut true. */
    private static final double NOISE = 1e-7;

    private static final class Kept {
        final double least;
        final Sum sum;
        final Cut cut;
        int boundAt;

        Kept(double least, Sum sum, Cut cut, int boundAt) {
            this.least = least;
            this.sum = sum;
            this.cut = cut;
            this.boundAt = boundAt;
        }
    }

    final int sites;
    /** Capacities share a divisor, and cost much the same for each place. Branching on their sum closes most of the gap. */
    final int capacityVariable;

    final double[] least;
    final double[] most;
    private final Program base = new Program();
    private final List<Kept> cuts = new ArrayList<>();
    private final double[] floors;
    private Relaxation relaxation;
    private int solves;
    private int purgeAt;

    /** {@code floors} are the scenarios' costs with every site open. */
    MasterProblem(SitingProblem siting, BestCase bestCase, double[] floors) {
        this.floors = floors;
        sites = siting.sites().size();
        capacityVariable = sites + floors.length;
        least = new double[capacityVariable + 1];
        most = new double[capacityVariable + 1];
        double step = Math.max(
                1, siting.sites().stream().mapToInt(Place.Site::capacity).reduce(0, ArithmeticUtils::gcd));
        Arrays.setAll(
                most,
                variable -> variable < sites
                                || (variable < capacityVariable
                                        && siting.alpha() > 0
                                        && bestCase.canCover(variable - sites))
                        ? 1
                        : 0);
        least[capacityVariable] = Math.ceil(bestCase.countPlacesNeeded() / step);
        most[capacityVariable] =
                siting.sites().stream().mapToLong(Place.Site::capacity).sum() / step;
        IntStream.range(0, least.length).forEach(variable -> base.addReal(least[variable], most[variable]));

        Sum cost = new Sum();
        Sum capacity = new Sum().add(-1, capacityVariable);
        for (int site = 0; site < sites; site++) {
            cost.add(siting.sites().get(site).cost(), site);
            capacity.add(siting.sites().get(site).capacity() / step, site);
        }
        Sum objective = new Sum().add(1, cost);
        Sum reliability = new Sum();
        for (int n = 0; n < floors.length; n++) {
            SitingScenario quake = siting.quakes().get(n);
            objective.add(quake.probability(), base.addReal(floors[n], Program.UNLIMITED));
            reliability.add(quake.probability(), sites + n);
            base.limit(
                    new Sum()
                            .add(Math.max(0, Math.ceil(quake.countMissingPlaces() / step)), sites + n)
                            .add(-1, capacityVariable),
                    0);
        }
        base.require(0, capacity, 0);
        base.limit(cost, siting.budget());
        base.require(
                Math.min(
                                siting.alpha(),
                                siting.quakes().stream()
                                        .mapToDouble(SitingScenario::probability)
                                        .sum())
                        - SitingProblem.SLACK,
                reliability,
                Program.UNLIMITED);
        relaxation = new Relaxation(base.minimise(objective));
    }

    Program.Solved solve(double[] lower, double[] upper, double seconds) {
        if (cuts.size() > purgeAt) {
            rebuild(IDLE_SOLVES);
        }
        Program.Solved solved = solveWithin(lower, upper, seconds);
        if (solved.values() == null && !solved.isImpossible()) {
            rebuild(1);
            solved = solveWithin(lower, upper, seconds);
        }
        solves++;
        double[] point = solved.values();
        for (Kept kept : cuts) {
            if (point != null && getViolation(kept.cut, point) > -TOLERANCE) {
                kept.boundAt = solves;
            }
        }
        return solved;
    }

    private Program.Solved solveWithin(double[] lower, double[] upper, double seconds) {
        IntStream.range(0, lower.length)
                .forEach(variable -> relaxation.setBounds(variable, lower[variable], upper[variable]));
        return relaxation.solve(seconds);
    }

    double getReducedCost(int variable) {
        return relaxation.getReducedCost(variable);
    }

    /** Adds the cuts that the point breaks, and says whether there were any. */
    boolean addViolated(List<Cut> found, double[] point) {
        List<Cut> violated = found.stream()
                .filter(cut -> getViolation(cut, point) > TOLERANCE)
                .toList();
        violated.forEach(this::add);
        return !violated.isEmpty();
    }

    void add(Cut cut) {
        // No one site can save more than brings the cost down to its floor.
        double mostSaved = Math.max(0, cut.constant() - (cut.aboutCost() ? floors[cut.quake()] : 0));
        double ifFree = Math.min(cut.savingIfFree(), mostSaved);
        Sum sum = new Sum().add(cut.aboutCost() ? 1 : 0, least.length + cut.quake());
        double atLeast = cut.constant() - ifFree;
        if (most[sites + cut.quake()] > 0 && ifFree > NOISE) {
            sum.add(-ifFree, sites + cut.quake());
        }
        for (int site = 0; site < sites; site++) {
            double saving = Math.min(cut.savings()[site], mostSaved);
            if (saving > NOISE) {
                sum.add(saving, site);
            } else {
                atLeast -= saving;
            }
        }
        cuts.add(new Kept(atLeast, sum, cut, solves));
        relaxation.requireAtLeast(atLeast, sum);
    }

    private double getViolation(Cut cut, double[] point) {
        double allowed = cut.aboutCost() ? point[least.length + cut.quake()] : 0;
        return (cut.evaluate(point, point[sites + cut.quake()]) - allowed) / (100 + Math.abs(allowed));
    }

    /** GLOP cannot drop a row, and each solve costs as many as there are. */
    private void rebuild(int idleSolves) {
        cuts.removeIf(kept -> solves - kept.boundAt > idleSolves);
        purgeAt = cuts.size() * 3 / 2 + 3 * floors.length;
        relaxation.close();
        relaxation = new Relaxation(base);
        cuts.forEach(kept -> relaxation.requireAtLeast(kept.least, kept.sum));
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
