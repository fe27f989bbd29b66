package org.hizir.server.dispatch.advice;

/** How driving times were found. For the three reasons in the middle, it was by straight line. */
enum RankingMethod {
    road,
    noMap,
    offMap,
    mapFailed,
    /** The case has no place yet, so there are no times. */
    noPlace
}
