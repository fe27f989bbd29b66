package org.hizir.server.resources.fleet;

public enum UnitKind {
    emergency,
    transport,
    /** The command centre's own vehicle. */
    centre
}
