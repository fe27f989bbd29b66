package org.hizir.planning.run;

import org.jspecify.annotations.Nullable;

/** How far a run has come, and while it searches, its best objective and the bound below which no plan can be. */
public record RunProgress(
        Stage stage,
        int percent,
        @Nullable Double best,
        @Nullable Double bound) {
    public enum Stage {
        preparing,
        simulating,
        searching,
        comparing
    }

    public static RunProgress of(Stage stage, double share) {
        return new RunProgress(stage, (int) (100 * Math.min(1, share)), null, null);
    }
}
