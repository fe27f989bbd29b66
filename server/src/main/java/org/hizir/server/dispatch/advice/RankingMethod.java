package org.hizir.server.dispatch.advice;

/** How driving times were found. With {@code noMap}, {@code offMap} or {@code mapFailed}, it was by straight line. */
enum RankingMethod {
    road,
    noMap,
    offMap,
    mapFailed,
    /** The case has no place yet, so there are no times. */
    noPlace
}
