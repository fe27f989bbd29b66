package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Point;

/** The public streets that one station reaches before any other. {@code station} is its index in the list given. */
public record Area(int station, List<List<Point>> lines) {}
