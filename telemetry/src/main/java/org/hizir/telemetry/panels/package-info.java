/**
 * Decides which roadside panels should be lit for one vehicle, from its fixes alone. Start at {@link Lighting}.
 * {@link RadiusLighting} is the method of Varlı and Bingöl (2024), and {@link PredictiveLighting} lights each panel a
 * set time before the vehicle passes it.
 */
@NullMarked
package org.hizir.telemetry.panels;

import org.jspecify.annotations.NullMarked;
