package org.hizir.server.tracking;

public enum FixSource {
    tracker,
    nmea,
    crew,
    radio,
    mqtt,
    /** A vehicle's own log, uploaded afterwards. */
    log
}
