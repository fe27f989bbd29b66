package org.hizir.server.dispatch.callers;

/** How a call ended. */
public enum CallOutcome {
    newCase,
    transferRequest,
    advice,
    /** About a case that is already open. */
    repeat,
    wrongNumber,
    /** Insults or mockery. */
    abuse,
    /** A report that was made up. */
    hoax,
    /** Someone trying out a telephone. */
    test,
    /** A question that is not the service's to answer. */
    information,
    /** Another agency, asking for its own staff. */
    agencyCall,
    /** The caller took the request back. */
    withdrawn,
    silent,
    /** A call-back that nobody picked up. */
    noAnswer;

    public boolean needsCase() {
        return this == newCase || this == repeat;
    }
}
