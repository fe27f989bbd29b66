package org.hizir.planning.solver;

import java.util.Map;
import java.util.TreeMap;

/** A linear expression over a {@link Program}'s variables. */
public final class Sum {
    final Map<Integer, Double> terms = new TreeMap<>();

    public Sum add(double coefficient, int variable) {
        if (coefficient != 0) {
            terms.merge(variable, coefficient, Double::sum);
        }
        return this;
    }

    public Sum add(double factor, Sum other) {
        other.terms.forEach((variable, coefficient) -> add(factor * coefficient, variable));
        return this;
    }

    public double evaluate(double[] values) {
        return terms.entrySet().stream()
                .mapToDouble(term -> term.getValue() * values[term.getKey()])
                .sum();
    }
}
