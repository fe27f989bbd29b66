package org.hizir.server.dispatch.cases;

/** What the call taker's extra questions found. */
public enum Risk {
    elderly,
    infant,
    pregnant,
    disabled,
    chestPain,
    abdominalPain,
    knownIllness,
    /** It began within the last six hours. */
    recentOnset,
    pastSurgery,
    undecided
}
