package org.hizir.planning.simulation;

import static java.util.Objects.requireNonNull;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/** A mean over replications, with their standard deviation and the mean's 95% confidence interval. */
public record Spread(double mean, double deviation, double low, double high) {
    /** Null for no values. */
    static @Nullable Spread find(DoubleStream values) {
        SummaryStatistics all = new SummaryStatistics();
        values.forEachOrdered(all::addValue);
        if (all.getN() == 0) {
            return null;
        }
        double t = all.getN() < 2 ? 0 : new TDistribution(all.getN() - 1.0).inverseCumulativeProbability(0.975);
        double half = t * all.getStandardDeviation() / Math.sqrt((double) all.getN());
        return new Spread(all.getMean(), all.getStandardDeviation(), all.getMean() - half, all.getMean() + half);
    }

    public static Spread of(DoubleStream values) {
        return requireNonNull(find(values));
    }
}
