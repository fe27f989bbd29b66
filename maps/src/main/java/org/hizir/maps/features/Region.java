package org.hizir.maps.features;

import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A named part of the country.
 *
 * @param name as an address has it: "Caferağa", not "Caferağa Mahallesi"
 * @param outline absent if the map has the region as a point only
 */
public record Region(
        Level level, String name, Point centre, @Nullable Geometry outline) {
    /** A village counts as a neighbourhood, since it takes the same place in an address. */
    public enum Level {
        TOWN,
        DISTRICT,
        NEIGHBOURHOOD
    }
}
