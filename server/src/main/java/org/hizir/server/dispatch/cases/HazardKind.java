package org.hizir.server.dispatch.cases;

public enum HazardKind {
    violence,
    fire,
    contamination,
    infection,
    /** The crew must not go in before the police. */
    waitForPolice
}
