package org.hizir.maps.routing;

import java.util.List;
import java.util.function.Supplier;

/**
 * The way that was found for one vehicle.
 *
 * @param origin the vehicle's index in the list that was ranked
 * @param setOffMillis the part of {@code millis} that goes on reaching the road and turning round
 * @param roadMeters the length of the legs
 * @param legs one or more, in driving order. Ranking has no use for them, so they are listed on demand, which must be
 *     before the search is handed on
 */
record Drive(
        int origin,
        RoadProjection start,
        RoadProjection finish,
        int setOffMillis,
        int millis,
        double roadMeters,
        Supplier<List<Leg>> legs) {}
