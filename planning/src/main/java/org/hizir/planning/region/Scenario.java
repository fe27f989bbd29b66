package org.hizir.planning.region;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.hizir.base.table.Table;

/**
 * One earthquake that may come.
 *
 * @param percents of the population that is T1, T2 and T3; empty where casualties are counted by area
 */
public record Scenario(
        String id, BigDecimal probability, List<BigDecimal> percents, Damage roadDamage, Damage hospitalDamage) {

    /** A damage in percent. Within a range it is drawn for each road or hospital. */
    public record Damage(BigDecimal least, BigDecimal most) {
        static final Damage NONE = new Damage(BigDecimal.ZERO, BigDecimal.ZERO);

        boolean isFixed() {
            return least.compareTo(most) == 0;
        }

        double draw(long seed) {
            return least.doubleValue()
                    + (most.doubleValue() - least.doubleValue()) * new SplittableRandom(seed).nextDouble();
        }

        String show() {
            return isFixed() ? Table.show(least) : Table.show(least) + ".." + Table.show(most);
        }
    }
}
