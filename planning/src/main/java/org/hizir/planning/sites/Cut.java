package org.hizir.planning.sites;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A scenario's cost is at least {@code constant}, less the saving of each site that is open, less {@code savingIfFree} if
 * not everyone must be placed. A cut that is not {@code aboutCost} says the same of 0, and counts people. Either holds for
 * any prices, so rounding in the flow can weaken a cut but never make it wrong.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cut(int quake, boolean aboutCost, double constant, double[] savings, double savingIfFree) {

    static Cut of(int index, CasualtyPlacing placing) {
        SitingScenario quake = placing.quake;
        List<Group> groups = quake.groups();
        boolean aboutCost = placing.stranded.isEmpty();
        double[] prices = aboutCost
                ? placing.prices
                : IntStream.range(0, groups.size())
                        .mapToDouble(n -> placing.stranded.get(n) ? 1 : 0)
                        .toArray();
        double constant = 0;
        double savingIfFree = 0;
        for (int n = 0; n < prices.length; n++) {
            constant += groups.get(n).count() * prices[n];
            savingIfFree += groups.get(n).count()
                    * Math.max(0, prices[n] - (aboutCost ? groups.get(n).penalty() : 0));
        }
        double[] savings = IntStream.range(0, quake.capacity().length)
                .mapToDouble(facility -> fill(quake, facility, prices, aboutCost))
                .toArray();
        return new Cut(
                index,
                aboutCost,
                constant - DoubleStream.of(savings).limit(quake.hospitals()).sum(),
                Arrays.copyOfRange(savings, quake.hospitals(), savings.length),
                savingIfFree);
    }

    /** The most that a facility could gain at these prices: a knapsack, filled with the best first. */
    private static double fill(SitingScenario quake, int facility, double[] prices, boolean aboutCost) {
        int[] candidates = new int[prices.length];
        double[] gains = new double[prices.length];
        int count = 0;
        for (int n = 0; n < prices.length; n++) {
            double unitCost = quake.getUnitCost(quake.groups().get(n), facility);
            double gain = aboutCost || Double.isInfinite(unitCost) ? prices[n] - unitCost : prices[n];
            if (gain > 0) {
                candidates[count] = n;
                gains[count++] = gain;
            }
        }
        double saving = 0;
        for (int room = quake.capacity()[facility]; room > 0 && count > 0; ) {
            int best = 0;
            for (int other = 1; other < count; other++) {
                best = gains[other] > gains[best] ? other : best;
            }
            int taken = Math.min(room, quake.groups().get(candidates[best]).count());
            saving += taken * gains[best];
            room -= taken;
            candidates[best] = candidates[--count];
            gains[best] = gains[count];
        }
        return saving;
    }

    double evaluate(double[] open, double forced) {
        double value = constant - savingIfFree * (1 - forced);
        for (int site = 0; site < savings.length; site++) {
            value -= savings[site] * open[site];
        }
        return value;
    }
}
