package org.hizir.telemetry.radio.polling;

import java.util.Optional;
import org.hizir.telemetry.radio.frame.Frame;

/**
 * One end of the polling protocol: the base station or a vehicle. It touches no device and reads no clock: it is told
 * what happens, and when.
 */
public interface PollingParty {
    void hear(Frame frame, long nowMillis);

    /** What to send now, if anything. Never anything on a busy channel. */
    Optional<Frame> speak(boolean channelBusy, long nowMillis);

    /** The frame from {@link #speak} has left the radio. */
    void finishSpeaking(long nowMillis);
}
