package org.hizir.maps.routing;

import java.util.List;

/**
 * One way for a vehicle to begin driving: from a share (0 to 1) of the way along an arc.
 *
 * @param setOffMillis the time to reach the road and to face the way to go
 * @param creep the closed or one-way road that it must leave first
 * @param turn onto the arc
 * @param millis all the time that goes before the arc
 */
record Start(int arc, double share, int setOffMillis, List<Leg> creep, int turn, int millis, long cost) {}
