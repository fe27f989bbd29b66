package org.hizir.maps.drawing;

import java.util.List;

/**
 * How to read a drawing. Layers may be named in any letter case.
 *
 * @param crs such as {@code EPSG:2320}; empty if not given
 * @param bridgeLayers roads that pass over or under the others
 * @param swapAxes whether x is north and y is east
 */
public record DrawingOptions(
        String crs, List<String> roadLayers, List<String> bridgeLayers, List<String> nameLayers, boolean swapAxes) {
    public static final DrawingOptions NONE = new DrawingOptions("", List.of(), List.of(), List.of(), false);
}
