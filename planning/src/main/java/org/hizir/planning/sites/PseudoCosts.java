package org.hizir.planning.sites;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;

/** How much branching on each variable has raised the bound, for each unit that it moved down or up. */
final class PseudoCosts {
    /** By direction and variable. The last stands for all variables, and so for one that has not been tried. */
    private final DoubleSummaryStatistics[][] gains;

    PseudoCosts(int variables) {
        gains = new DoubleSummaryStatistics[2][variables + 1];
        Stream.of(gains).forEach(row -> Arrays.setAll(row, n -> new DoubleSummaryStatistics()));
    }

    void learn(int variable, double moved, double gain) {
        DoubleSummaryStatistics[] row = gains[moved < 0 ? 0 : 1];
        row[variable].accept(gain / Math.abs(moved));
        row[row.length - 1].accept(gain / Math.abs(moved));
    }

    double score(int variable, double share) {
        return expect(gains[0], variable) * share * expect(gains[1], variable) * (1 - share);
    }

    private static double expect(DoubleSummaryStatistics[] row, int variable) {
        return 1e-6 + row[row[variable].getCount() > 0 ? variable : row.length - 1].getAverage();
    }
}
