package org.hizir.telemetry.radio.link;

import java.io.IOException;

/** What keys the transmitter. */
public interface PushToTalk {
    /** For a radio or a modem that keys itself when there is something to send. */
    PushToTalk NONE = on -> {};

    void set(boolean on) throws IOException;
}
