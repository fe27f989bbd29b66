package org.hizir.maps.tiles;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** One point, line or polygon of a layer, in degrees, and the first zoom that shows it. */
record Figure(String layer, int minZoom, Map<String, Object> properties, Geometry geometry) {
    Figure with(Geometry part) {
        return new Figure(layer, minZoom, properties, part);
    }
}
