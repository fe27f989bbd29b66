package org.hizir.maps.routing;

import java.util.List;

/**
 * The way that was found for one vehicle.
 *
 * @param origin the vehicle's index in the list that was ranked
 * @param setOffMillis the part of {@code millis} that goes on reaching the road and turning round
 * @param legs one or more, in driving order
 */
record Drive(int origin, Foot start, Foot finish, int setOffMillis, int millis, List<Leg> legs) {}
