package org.hizir.planning.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.jspecify.annotations.Nullable;

/** The analysis of variance of a full experiment in which each factor has two levels. */
public final class Factorial {
    /**
     * A main effect or an interaction: the mean response where its factors' signs multiply to plus, less the mean where
     * they do not. {@code f} and {@code p} are null if the replications do not vary.
     */
    public record Effect(
            List<String> factors,
            double effect,
            @Nullable Double f,
            @Nullable Double p) {}

    private Factorial() {}

    /** In {@code cells}, bit n of the index says that factor n is at its second level. The largest effect comes first. */
    static List<Effect> analyse(List<String> factors, List<Spread> cells, int replications) {
        double errorVariance = cells.stream()
                .mapToDouble(cell -> cell.deviation() * cell.deviation())
                .average()
                .orElseThrow();
        var chance = new FDistribution(1, cells.size() * (replications - 1.0));
        return IntStream.range(1, cells.size())
                .mapToObj(term -> {
                    double effect = IntStream.range(0, cells.size())
                            .mapToDouble(cell -> (Integer.bitCount(term & ~cell) % 2 == 0 ? 2 : -2)
                                    * cells.get(cell).mean())
                            .average()
                            .orElseThrow();
                    Double f = errorVariance == 0
                            ? null
                            : effect * effect * cells.size() * replications / 4 / errorVariance;
                    List<String> names = IntStream.range(0, factors.size())
                            .filter(n -> (term >> n & 1) == 1)
                            .mapToObj(factors::get)
                            .toList();
                    return new Effect(names, effect, f, f == null ? null : 1 - chance.cumulativeProbability(f));
                })
                .sorted(Comparator.comparingDouble(term -> -Math.abs(term.effect())))
                .toList();
    }
}
