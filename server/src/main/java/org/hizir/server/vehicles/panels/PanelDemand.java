package org.hizir.server.vehicles.panels;

import org.hizir.telemetry.mqtt.Face;
import org.jspecify.annotations.Nullable;

/** A reason for a panel to show a face. The vehicle is empty for a test or a warning. */
record PanelDemand(
        String panel, Face face, String vehicle, @Nullable Long mission) {
    static PanelDemand ofNotice(String panel, Face face) {
        return new PanelDemand(panel, face, "", null);
    }
}
