package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Point;

/**
 * A way to drive, from the vehicle to the point of road nearest the place that it can reach.
 *
 * @param junctions how many times it passes a point where three roads or more meet
 * @param line two points or more
 * @param secondsAlong when each point of the line is reached: from 0 to {@code durationSeconds}, never falling
 * @param metersLeft the straight line from the end of the route to the place
 */
public record Route(
        double distanceMeters,
        double durationSeconds,
        int junctions,
        List<Point> line,
        List<Double> secondsAlong,
        List<Instruction> instructions,
        double metersLeft) {}
