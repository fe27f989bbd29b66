package org.hizir.maps.routing;

/** How long and how far one vehicle must drive. {@code origin} is its index in the list that was ranked. */
public record Arrival(int origin, double seconds, double meters) {}
