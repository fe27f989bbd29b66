package org.hizir.server.vehicles.panels;

import org.hizir.telemetry.panels.Lighting;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle's claim on panels. When any of this changes, the claim starts afresh.
 *
 * @param corridor the one that its driver chose, or null to follow the mission's own route
 */
record Journey(
        Vehicle vehicle,
        @Nullable Long mission,
        String leg,
        @Nullable String corridor,
        Lighting.Mode mode,
        int leadSeconds) {}
