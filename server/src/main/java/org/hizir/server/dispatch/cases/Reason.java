package org.hizir.server.dispatch.cases;

/** Why 112 was called. */
public enum Reason {
    medical,
    trafficAccident,
    workAccident,
    otherAccident,
    injury,
    suicide,
    fire,
    disaster,
    transfer,
    /** Waiting at an event, in case of need. */
    standby,
    /** Escorting an official visit. */
    protocol,
    other;

    /** Work that is arranged beforehand, and driven to without haste. */
    public boolean isPlanned() {
        return this == transfer || this == standby || this == protocol;
    }
}
