package org.hizir.telemetry.panels;

import java.util.Map;
import org.hizir.base.Point;

/** Which panels one vehicle needs, from the fixes so far. Times are seconds on any one clock. */
public sealed interface Lighting permits RadiusLighting, PredictiveLighting {
    enum Mode {
        predictive,
        radius;

        public Lighting start(double leadSeconds) {
            return this == radius ? new RadiusLighting() : new PredictiveLighting(leadSeconds);
        }
    }

    /** Sets or replaces the road ahead. */
    void follow(Course course);

    void see(double seconds, Point place);

    /** The panels that were lit, each with the time at which it goes dark unless a later fix says otherwise. */
    Map<String, Double> litUntil();

    /** Whether the vehicle has left its course or turned round, so that it needs another. */
    boolean isAstray();
}
