package org.hizir.maps;

import org.hizir.maps.routing.Roads;
import org.hizir.maps.search.Places;
import org.hizir.maps.tiles.Tiles;

/** One version of the map, open for use by any number of threads. */
public record CityMap(MapSummary summary, Roads roads, Tiles tiles, Places places) implements AutoCloseable {

    /** Closing does no harm to a thread that is still using the map. */
    @Override
    public void close() {
        tiles.close();
        places.close();
    }
}
