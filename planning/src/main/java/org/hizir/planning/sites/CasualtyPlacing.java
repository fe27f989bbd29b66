package org.hizir.planning.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cheapest way to place one scenario's casualties, once it is known how far each site is open. */
final class CasualtyPlacing {
    /** A person is this many units of flow, so that a site can be partly open. */
    private static final double UNITS = 1 << 20;

    record Sent(int group, int facility, double count) {}

    final SitingScenario quake;
    final List<Sent> sent = new ArrayList<>();
    /** How many of each group are left without a place. */
    final double[] unplaced;
    /** By group: the cost of one more casualty. */
    final double[] prices;
    /** The groups that lack a place although they must have one. */
    final BitSet stranded = new BitSet();

    private double cost;

    /** {@code forced} is the share of each group that may not be left out. {@code rents} are a site's cost for each person. */
    CasualtyPlacing(SitingScenario quake, double[] open, double forced, double[] rents) {
        this.quake = quake;
        List<Group> groups = quake.groups();
        unplaced = new double[groups.size()];
        prices = new double[groups.size()];
        int nodes = groups.size() + quake.capacity().length;
        IntToDoubleFunction share = facility -> facility < quake.hospitals() ? 1 : open[facility - quake.hospitals()];
        int[] usable = IntStream.range(0, quake.capacity().length)
                .filter(facility -> share.applyAsDouble(facility) * quake.capacity()[facility] * UNITS >= 1)
                .toArray();
        double dearest = findDearest(quake, rents);
        // No path of ordinary arcs costs as much as leaving out somebody who must be placed.
        double prohibitive = 4 * dearest * nodes;
        double scale = 0x1p56 / prohibitive;

        var network = new NetworkSimplex(nodes, nodes + groups.size() * (usable.length + 1));
        for (int n = 0; n < groups.size(); n++) {
            network.addOutlet(
                    n,
                    Math.round(groups.get(n).count() * UNITS),
                    NetworkSimplex.UNLIMITED,
                    Math.round(scale * (forced > 0 ? prohibitive : groups.get(n).penalty())));
        }
        for (int facility : usable) {
            double rent = facility < quake.hospitals() ? 0 : rents[facility - quake.hospitals()];
            network.addOutlet(
                    groups.size() + facility,
                    0,
                    Math.round(share.applyAsDouble(facility) * quake.capacity()[facility] * UNITS),
                    Math.round(scale * rent));
        }
        for (int n = 0; n < groups.size(); n++) {
            connect(network, n, usable, share, scale);
            long mayBeLeft = Math.round(groups.get(n).count() * (1 - forced) * UNITS);
            if (forced > 0 && mayBeLeft > 0) {
                network.addArc(
                        n,
                        network.sink,
                        mayBeLeft,
                        Math.round(scale * groups.get(n).penalty()));
            }
        }
        network.solve();
        Arrays.setAll(prices, n -> network.getPrice(n) / scale);
        read(network, forced > 0, prohibitive);
    }

    CasualtyPlacing(SitingScenario quake, double[] open, double forced) {
        this(quake, open, forced, new double[open.length]);
    }

    private static double findDearest(SitingScenario quake, double[] rents) {
        double farthest = 0;
        for (double[] row : quake.km()) {
            for (double km : row) {
                farthest = km > farthest ? km : farthest;
            }
        }
        double km = farthest;
        return 1
                + DoubleStream.of(rents).max().orElse(0)
                + quake.groups().stream()
                        .mapToDouble(group -> group.penalty() + group.perKm() * km)
                        .max()
                        .orElse(0);
    }

    /** A site that is partly open takes at most that share of any group, which makes the relaxation much tighter. */
    private void connect(NetworkSimplex network, int n, int[] usable, IntToDoubleFunction share, double scale) {
        Group group = quake.groups().get(n);
        for (int facility : usable) {
            double unitCost = quake.getUnitCost(group, facility);
            double open = share.applyAsDouble(facility);
            long room = Math.round(group.count() * open * UNITS);
            if (room > 0 && unitCost < Double.POSITIVE_INFINITY) {
                network.addArc(
                        n,
                        quake.groups().size() + facility,
                        open >= 1 ? NetworkSimplex.UNLIMITED : room,
                        Math.round(scale * unitCost));
            }
        }
    }

    private void read(NetworkSimplex network, boolean forced, double prohibitive) {
        int groups = unplaced.length;
        for (int arc = 0; arc < network.countArcs(); arc++) {
            int n = network.getTail(arc);
            if (n >= groups || network.getFlow(arc) == 0) {
                continue;
            }
            double count = network.getFlow(arc) / UNITS;
            if (network.getHead(arc) == network.sink) {
                unplaced[n] += count;
                cost += count * quake.groups().get(n).penalty();
            } else {
                sent.add(new Sent(n, network.getHead(arc) - groups, count));
                cost += count * quake.getUnitCost(quake.groups().get(n), network.getHead(arc) - groups);
            }
        }
        if (forced && IntStream.range(0, groups).anyMatch(outlet -> network.getFlow(outlet) > 0)) {
            IntStream.range(0, groups).filter(n -> prices[n] > prohibitive / 2).forEach(stranded::set);
        }
    }

    double cost() {
        return cost;
    }

    double countUnplaced() {
        return DoubleStream.of(unplaced).sum();
    }
}
