package org.hizir.server.vehicles.panels;

import org.hizir.server.core.api.Field;
import org.hizir.telemetry.panels.Lighting;

/**
 * @param leadSeconds how long before a vehicle passes it a panel lights, in predictive mode
 * @param warnings whether an idle panel warns by itself of an accident or a closure ahead
 */
record PanelSettings(Lighting.Mode mode, int leadSeconds, boolean warnings) {
    static final PanelSettings STANDARD = new PanelSettings(Lighting.Mode.predictive, 60, true);

    PanelSettings {
        Field.required("mode", mode);
        Field.within("leadSeconds", leadSeconds, 5, 600);
    }
}
