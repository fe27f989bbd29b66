package org.hizir.maps.features;

import org.locationtech.jts.geom.Geometry;

/** Ground that the map fills with a colour: a polygon or a multipolygon. */
public record Area(Kind kind, Geometry shape) {
    public enum Kind {
        WATER,
        BUILDING,
        PARK,
        FOREST,
        CEMETERY,
        HOSPITAL,
        INDUSTRIAL
    }
}
