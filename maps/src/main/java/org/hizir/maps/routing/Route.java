package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Point;

/**
 * A way to drive, from the vehicle to the point of road nearest the place.
 *
 * @param line two points or more
 * @param secondsAlong when each point of the line is reached: from 0 to {@code durationSeconds}, never falling
 */
public record Route(
        double distanceMeters, double durationSeconds, int junctions, List<Point> line, List<Double> secondsAlong) {}
