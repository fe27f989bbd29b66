package org.hizir.maps.routing;

import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/** Where a vehicle is and, if it is moving, which way it faces, in degrees clockwise from north. */
public record Origin(Point point, @Nullable Double headingDegrees) {}
