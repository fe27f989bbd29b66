package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hizir.base.NoAnswerException;
import org.hizir.base.table.Table;
import org.hizir.planning.run.Result;
import org.hizir.planning.solver.Program;

/** Branch and cut over the {@link MasterProblem}, the node with the lowest bound first. */
final class SiteSearch {
    private static final double WHOLE = 1e-6;
    /** The root is left once so many rounds have together raised its bound by under a tenth of the gap that remains. */
    private static final int PATIENCE = 10;

    private static final int ROUND_EVERY = 5;

    /** No choice costs less than {@code bound}. */
    record Found(SiteChoice choice, double bound) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Node(double bound, double[] least, double[] most, int branched, double moved) {}

    private final SitingProblem siting;
    private final double gap;
    private final DoubleSupplier secondsLeft;
    private final Consumer<Found> listener;
    private final Incumbent incumbent;
    private final MasterProblem master;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private final PseudoCosts pseudoCosts;
    /** The lowest bound of all that was set aside as not worth searching. */
    private double boundOfRest = Double.POSITIVE_INFINITY;

    private int nodes;

    private SiteSearch(
            SitingProblem siting,
            MasterProblem master,
            double gap,
            DoubleSupplier secondsLeft,
            Consumer<Found> listener) {
        this.siting = siting;
        this.master = master;
        this.gap = gap;
        this.secondsLeft = secondsLeft;
        this.listener = listener;
        incumbent = new Incumbent(siting);
        pseudoCosts = new PseudoCosts(master.least.length);
    }

    /** Tells the listener of the best so far, as it goes. */
    static Found run(
            SitingProblem siting, BestCase bestCase, double gap, DoubleSupplier secondsLeft, Consumer<Found> listener) {
        SiteChoice all = SiteChoice.placeFreely(siting, siting.openAll());
        try (MasterProblem master = new MasterProblem(
                siting,
                bestCase,
                all.placings().stream().mapToDouble(CasualtyPlacing::cost).toArray())) {
            return new SiteSearch(siting, master, gap, secondsLeft, listener).search(all);
        }
    }

    private Found search(SiteChoice all) {
        SiteChoice none = SiteChoice.placeFreely(siting, new BitSet());
        for (SiteChoice choice : List.of(all, none)) {
            incumbent.offer(choice);
            cut(choice.placings()).forEach(master::add);
        }
        open.add(new Node(tightenRoot(all.objective() - siting.getCost(all.open())), master.least, master.most, -1, 0));
        while (!open.isEmpty() && isWorthSearching(open.element().bound()) && secondsLeft.getAsDouble() > 0) {
            explore(open.remove());
            report(getBound());
        }
        return incumbent
                .find()
                .map(choice -> new Found(choice, getBound()))
                .orElseThrow(
                        () -> new NoAnswerException(
                                Double.isInfinite(getBound())
                                        ? "No sites within --budget " + Table.show(siting.budget())
                                                + " reach a reliability of " + Table.show(siting.alpha())
                                                + ". Raise the budget, or lower --alpha"
                                        : "No plan within the budget and the reliability was found in time. Raise --time-limit"));
    }

    /** Cuts are taken between the relaxation's point and a steadier one, as the former alone leaps from corner to corner. */
    private double tightenRoot(double floor) {
        List<Double> bounds = new ArrayList<>(List.of(floor));
        report(floor);
        double[] steady = Arrays.copyOf(incumbent.guess(), master.capacityVariable);
        incumbent
                .round(steady, steady)
                .ifPresent(choice -> cut(choice.placings()).forEach(master::add));
        for (int round = 1; secondsLeft.getAsDouble() > 0; round++) {
            Program.Solved solved = master.solve(master.least, master.most, secondsLeft.getAsDouble());
            double[] point = solved.values();
            if (point == null) {
                break;
            }
            double bound = Math.max(solved.bound(), bounds.get(round - 1));
            bounds.add(bound);
            report(bound);
            if (!isWorthSearching(bound)
                    || (round > PATIENCE
                            && bound - bounds.get(round - PATIENCE) < (incumbent.objective() - bound) / 10)) {
                break;
            }
            Arrays.setAll(steady, n -> 0.7 * steady[n] + 0.3 * point[n]);
            if (!master.addViolated(cut(place(steady)), point) && !master.addViolated(cut(place(point)), point)) {
                break;
            }
            if (round % ROUND_EVERY == 0) {
                incumbent.round(steady, point);
            }
        }
        return bounds.get(bounds.size() - 1);
    }

    private void explore(Node node) {
        nodes++;
        for (int round = 0; ; round++) {
            Program.Solved solved = master.solve(node.least(), node.most(), secondsLeft.getAsDouble());
            double[] point = solved.values();
            double bound = Math.max(node.bound(), solved.bound());
            if (round == 0 && point != null && node.branched() >= 0) {
                pseudoCosts.learn(node.branched(), node.moved(), bound - node.bound());
            }
            if (point == null || !isWorthSearching(bound)) {
                setAside(bound);
                return;
            }
            int variable = chooseBranch(point);
            if (variable >= 0 && round > 0) {
                branch(node, bound, point, variable);
                return;
            }
            double[] reducedCosts = IntStream.range(0, master.sites)
                    .mapToDouble(master::getReducedCost)
                    .toArray();
            node = fix(node, solved.bound(), reducedCosts);
            List<CasualtyPlacing> placings =
                    place(variable < 0 ? DoubleStream.of(point).map(Math::rint).toArray() : point);
            if (variable < 0) {
                offerWhole(point, placings);
            } else if (nodes % ROUND_EVERY == 1) {
                incumbent.round(point, point);
            }
            if (!master.addViolated(cut(placings), point)) {
                if (variable < 0) {
                    setAside(bound);
                } else {
                    branch(node, bound, point, variable);
                }
                return;
            }
        }
    }

    private void offerWhole(double[] point, List<CasualtyPlacing> placings) {
        BitSet chosen = new BitSet();
        IntStream.range(0, master.sites).filter(site -> point[site] > 0.5).forEach(chosen::set);
        incumbent.offer(SiteChoice.of(siting, chosen, placings));
    }

    /** A site stays as the relaxation has it if changing it alone would use up the gap. */
    private Node fix(Node node, double bound, double[] reducedCosts) {
        double[] least = node.least().clone();
        double[] most = node.most().clone();
        for (int site = 0; site < reducedCosts.length; site++) {
            double changed = bound + Math.abs(reducedCosts[site]);
            if (least[site] < most[site] && reducedCosts[site] != 0 && !isWorthSearching(changed)) {
                setAside(changed);
                least[site] = most[site] = reducedCosts[site] > 0 ? 0 : 1;
            }
        }
        return new Node(node.bound(), least, most, node.branched(), node.moved());
    }

    /** The variable to branch on: the capacity, else a site, else a scenario. It is -1 if all are whole. */
    private int chooseBranch(double[] point) {
        IntPredicate fractional = variable -> Math.abs(point[variable] - Math.rint(point[variable])) > WHOLE;
        if (Math.abs(point[master.capacityVariable] - Math.rint(point[master.capacityVariable])) > 1e-3) {
            return master.capacityVariable;
        }
        return IntStream.range(0, master.sites)
                .filter(fractional)
                .boxed()
                .max(Comparator.comparingDouble(site -> pseudoCosts.score(site, point[site])))
                .orElseGet(() -> IntStream.range(master.sites, master.capacityVariable)
                        .filter(fractional)
                        .findFirst()
                        .orElse(-1));
    }

    private void branch(Node node, double bound, double[] point, int variable) {
        double[] most = node.most().clone();
        double[] least = node.least().clone();
        most[variable] = Math.floor(point[variable]);
        least[variable] = Math.ceil(point[variable]);
        open.add(new Node(bound, node.least(), most, variable, most[variable] - point[variable]));
        open.add(new Node(bound, least, node.most(), variable, least[variable] - point[variable]));
    }

    private List<CasualtyPlacing> place(double[] point) {
        double[] shares = Arrays.copyOf(point, master.sites);
        return IntStream.range(0, siting.quakes().size())
                .parallel()
                .mapToObj(n -> new CasualtyPlacing(
                        siting.quakes().get(n),
                        shares,
                        point[master.sites + n] < WHOLE ? 0 : Math.min(1, point[master.sites + n])))
                .toList();
    }

    private static List<Cut> cut(List<CasualtyPlacing> placings) {
        return IntStream.range(0, placings.size())
                .parallel()
                .mapToObj(n -> Cut.of(n, placings.get(n)))
                .toList();
    }

    private boolean isWorthSearching(double bound) {
        return bound < Double.POSITIVE_INFINITY
                && (incumbent.find().isEmpty() || Result.measureGap(incumbent.objective(), bound) > gap);
    }

    private void setAside(double bound) {
        boundOfRest = Math.min(boundOfRest, bound);
    }

    private double getBound() {
        return Math.min(
                incumbent.objective(),
                open.isEmpty()
                        ? boundOfRest
                        : Math.min(boundOfRest, open.element().bound()));
    }

    private void report(double bound) {
        incumbent.find().ifPresent(choice -> listener.accept(new Found(choice, Math.min(bound, choice.objective()))));
    }
}
