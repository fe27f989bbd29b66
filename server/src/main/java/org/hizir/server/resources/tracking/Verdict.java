package org.hizir.server.resources.tracking;

/** What became of a fix. */
public enum Verdict {
    accepted,
    /** Kept in its place in the history, behind a newer one. */
    late,
    /** Kept, with 1,024 weeks added to its date. */
    rollover,
    /** The unit has a fix for that time already. */
    repeat,
    /** Set aside: 0,0, or not on the earth. */
    noPlace,
    /** Set aside: from the future, or from before 2000. */
    wrongClock,
    /** Set aside: too far from the fixes around it. */
    leap;

    boolean isKept() {
        return this == accepted || this == late || this == rollover;
    }
}
