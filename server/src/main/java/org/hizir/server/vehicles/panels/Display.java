package org.hizir.server.vehicles.panels;

import java.time.Instant;
import org.hizir.telemetry.mqtt.Face;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a panel's face.
 *
 * @param face what it should show
 * @param fault what the panel itself says is wrong
 * @param alarmSince since when it has failed to confirm a command, until it confirms a lit face or a person has seen to it
 */
record Display(
        String panel,
        PanelState state,
        Face face,
        @Nullable String fault,
        Instant since,
        @Nullable Instant alarmSince) {
    enum PanelState {
        dark,
        lit,
        /** It has not said that it shows what it should. */
        unconfirmed,
        /** It has no credentials, or is silent while nothing is asked of it. */
        offline
    }
}
