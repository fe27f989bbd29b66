/**
 * Roadside panels that warn drivers of an ambulance, after Varlı and Bingöl (2024). Start at {@code PanelController},
 * which is their communication manager.
 */
@NullMarked
package org.hizir.server.vehicles.panels;

import org.jspecify.annotations.NullMarked;
