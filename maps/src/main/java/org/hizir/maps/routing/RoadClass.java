package org.hizir.maps.routing;

/** The kinds of road that have a speed of their own. A slip road belongs to the road that it serves. */
public enum RoadClass {
    motorway,
    trunk,
    primary,
    secondary,
    tertiary,
    /** A minor through road, as between villages. */
    minor,
    street,
    /** Also a track. */
    service,
    /** Also a pedestrian street. */
    livingStreet
}
