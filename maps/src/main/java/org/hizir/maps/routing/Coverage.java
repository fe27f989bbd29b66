package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Point;

/** The public streets that no unit reaches in time, and their length beside that of all public streets. */
public record Coverage(List<List<Point>> uncovered, double uncoveredMeters, double totalMeters) {}
