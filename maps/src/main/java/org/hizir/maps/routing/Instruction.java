package org.hizir.maps.routing;

import org.hizir.base.Point;

/**
 * One thing to tell a crew, as a sentence in Turkish and in English.
 *
 * @param street the name or number of the road that it leads onto; empty if it has none
 * @param point where it is done
 * @param distanceMeters the drive to it from the instruction before
 */
public record Instruction(Maneuver maneuver, String street, Point point, double distanceMeters, String tr, String en) {}
