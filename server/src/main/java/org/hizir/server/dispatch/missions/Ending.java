package org.hizir.server.dispatch.missions;

/** Why a mission ended. */
public enum Ending {
    completed,
    cancelled,
    /** Its unit was taken off it for a worse case. */
    diverted,
    /** Its work was done, and its unit got a new mission on the way back. */
    reassigned,
    caseClosed,
    brokenDown
}
