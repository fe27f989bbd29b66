package org.hizir.maps;

import org.hizir.base.Bounds;

/**
 * What a map is and where its roads lie.
 *
 * @param version changes with every import, and is safe in a URL
 * @param name the name of the file that was imported, without its ending
 * @param madeUp whether it is a generated town, which a screen must say
 */
public record MapSummary(
        String version,
        String name,
        String attribution,
        boolean madeUp,
        double south,
        double west,
        double north,
        double east,
        int roadSegments) {

    public Bounds bounds() {
        return new Bounds(south, west, north, east);
    }
}
