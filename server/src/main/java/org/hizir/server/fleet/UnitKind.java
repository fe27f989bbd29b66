package org.hizir.server.fleet;

public enum UnitKind {
    emergency,
    transport,
    /** The command centre's own vehicle. */
    centre
}
