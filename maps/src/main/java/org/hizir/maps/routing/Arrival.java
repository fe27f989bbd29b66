package org.hizir.maps.routing;

/**
 * How long and how far one vehicle must drive.
 *
 * @param origin its index in the list that was ranked
 * @param metersLeft the straight line from the end of the drive to the place
 */
public record Arrival(int origin, double seconds, double meters, double metersLeft) {}
