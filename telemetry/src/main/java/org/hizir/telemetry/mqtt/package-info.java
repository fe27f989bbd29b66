/**
 * The encrypted MQTT messages between the centre and its panels and vehicles, named after the five of Varlı and Bingöl
 * (2024). Start at {@link Payload} for what is said, {@link Envelopes} for how it is protected, and {@link PanelDevice}
 * for a panel's side. docs/panels.md has the protocol.
 */
@NullMarked
package org.hizir.telemetry.mqtt;

import org.jspecify.annotations.NullMarked;
