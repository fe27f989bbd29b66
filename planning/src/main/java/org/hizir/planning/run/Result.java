package org.hizir.planning.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.hizir.base.table.Table;

/** What a model found, so far or in the end. */
public interface Result {
    /** The result as tables, the most informative first. */
    List<Table> toTables();

    /** Rounds a figure for a table. JSON keeps every digit. */
    static double round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** The share of the objective by which the best could be lower. The noise of binary fractions counts as none. */
    static double measureGap(double objective, double bound) {
        double gap = objective <= Math.max(0, bound) ? 0 : (objective - bound) / objective;
        return gap < 1e-9 ? 0 : gap;
    }
}
