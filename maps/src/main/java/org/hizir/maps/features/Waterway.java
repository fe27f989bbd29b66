package org.hizir.maps.features;

import org.locationtech.jts.geom.LineString;

/** The course of running water. Its name may be empty. */
public record Waterway(Kind kind, String name, LineString line) {
    public enum Kind {
        RIVER,
        STREAM
    }
}
