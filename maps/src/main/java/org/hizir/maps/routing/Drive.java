package org.hizir.maps.routing;

import org.hizir.maps.routing.Anchor.Spot;
import org.jspecify.annotations.Nullable;

/**
 * A way that a search has found from one vehicle to its place.
 *
 * @param setOffMillis the part of {@code millis} that goes on reaching the road and turning round
 * @param goalAhead the place, if it lies ahead on the very arc of {@code start}
 */
record Drive(Spot start, int setOffMillis, @Nullable Spot goalAhead, int millis) {}
