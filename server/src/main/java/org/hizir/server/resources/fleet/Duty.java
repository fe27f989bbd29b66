package org.hizir.server.resources.fleet;

public enum Duty {
    onDuty,
    offDuty,
    /** Away for fuel or repair, with approval. */
    onTrip,
    brokenDown
}
