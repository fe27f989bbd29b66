package org.hizir.server.resources.tracking;

public enum FixSource {
    tracker,
    nmea,
    crew,
    radio,
    mqtt,
    /** A vehicle's own log, uploaded afterwards. */
    log
}
