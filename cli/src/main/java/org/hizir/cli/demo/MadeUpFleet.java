package org.hizir.cli.demo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hizir.maps.search.Place;
import org.hizir.server.platform.Secrets;

/** Enters the territory's stations and hospitals, and a fleet for them. */
final class MadeUpFleet {
    private static final int TRANSPORT_EVERY = 9;
    private static final int PHYSICIAN_EVERY = 3;

    private MadeUpFleet() {}

    /** Returns each unit's tracker key, by the unit's id. */
    static Map<String, String> enter(Api api, Territory territory) {
        api.importTable("stations", tableOf("S", territory.stations()));
        api.importTable("hospitals", tableOf("H", territory.hospitals()));
        Map<String, String> keys = new HashMap<>();
        List<List<String>> units = new ArrayList<>();
        units.add(List.of("id", "name", "station", "tracker_key", "kind", "physician"));
        for (int n = 1; n <= territory.units(); n++) {
            boolean transport = n % TRANSPORT_EVERY == 0;
            String number = Integer.toString(100 + n);
            String id = (transport ? "N" : "A") + number;
            keys.put(id, Secrets.generate().replace('-', '_'));
            units.add(List.of(
                    id,
                    (transport ? "Nakil " : "Acil ") + number,
                    "S" + ((n - 1) % territory.stations().size() + 1),
                    requireNonNull(keys.get(id)),
                    transport ? "transport" : "emergency",
                    Boolean.toString(n % PHYSICIAN_EVERY == 1)));
        }
        api.importTable("units", units);
        return keys;
    }

    private static List<List<String>> tableOf(String idPrefix, List<Place> places) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("id", "name", "lat", "lon"));
        for (Place place : places) {
            String id = idPrefix + rows.size();
            String name = place.name().isBlank() ? id : place.name();
            rows.add(List.of(
                    id,
                    name,
                    Double.toString(place.point().lat()),
                    Double.toString(place.point().lon())));
        }
        return rows;
    }
}
