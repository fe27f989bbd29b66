/**
 * The hardware between the computer and a radio. Start at {@link Link}, which is either a modem on a serial port
 * ({@link SerialLink}) or our own modem on a sound card or a pipe ({@link AudioLink}).
 */
@NullMarked
package org.hizir.telemetry.radio.link;

import org.jspecify.annotations.NullMarked;
