/**
 * A Bell 202 modem in software, which carries bytes over a voice channel. {@link Bell202} makes the sound, and
 * {@link Demodulator} turns it back into bytes.
 */
@NullMarked
package org.hizir.telemetry.radio.modem;

import org.jspecify.annotations.NullMarked;
