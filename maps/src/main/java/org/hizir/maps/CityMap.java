package org.hizir.maps;

import org.hizir.maps.routing.Roads;

/** One version of the map, open for use by any number of threads. */
public final class CityMap implements AutoCloseable {
    private final MapSummary summary;
    private final Roads roads;

    CityMap(MapSummary summary, Roads roads) {
        this.summary = summary;
        this.roads = roads;
    }

    public MapSummary summary() {
        return summary;
    }

    public Roads roads() {
        return roads;
    }

    @Override
    public void close() {}
}
