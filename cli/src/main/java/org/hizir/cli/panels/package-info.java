/**
 * {@code hizir panels}: the programs for a roadside panel and for a vehicle, which reach the centre by MQTT, and the
 * replay of a trip past panels. Start at {@link PanelsCommand}.
 */
@NullMarked
package org.hizir.cli.panels;

import org.jspecify.annotations.NullMarked;
