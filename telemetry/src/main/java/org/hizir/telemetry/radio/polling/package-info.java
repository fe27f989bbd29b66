/**
 * Who speaks when on the radio channel: the base station's {@link Poller} asks each vehicle in turn, and the vehicle's
 * {@link Responder} answers. Neither touches a device or reads a clock, so tests run them in simulated time.
 */
@NullMarked
package org.hizir.telemetry.radio.polling;

import org.jspecify.annotations.NullMarked;
