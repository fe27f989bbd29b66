package org.hizir.server.vehicles.radio;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A unit's radio.
 *
 * @param heardAt when it last answered
 * @param emergency whether its switch was on then
 */
record Radio(String unit, int radioId, @Nullable Instant heardAt, boolean emergency) {}
