package org.hizir.cli.demo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.maps.search.Place;
import org.hizir.server.core.platform.Secrets;

/** Enters the territory's stations and hospitals, and a fleet for them. */
final class MadeUpFleet {
    static final String FIRST_UNIT = "A101";

    private static final int TRANSPORT_EVERY = 9;
    private static final int PHYSICIAN_EVERY = 3;

    private MadeUpFleet() {}

    /** Returns each unit's tracker key, by the unit's id. */
    static Map<String, String> enter(Api api, Territory territory) {
        api.importTable(
                "stations", List.of("id", "name", "lat", "lon"), rowsOf("S", territory.stations(), n -> List.of()));
        api.importTable(
                "hospitals",
                List.of("id", "name", "lat", "lon", "specialties", "equipment"),
                rowsOf("H", territory.hospitals(), MadeUpFleet::describeHospital));

        Map<String, String> keys = new HashMap<>();
        List<List<?>> units = new ArrayList<>();
        for (int n = 1; n <= territory.units(); n++) {
            boolean transport = n % TRANSPORT_EVERY == 0;
            String id = (transport ? "N" : "A") + (100 + n);
            String key = Secrets.generate().replace('-', '_');
            keys.put(id, key);
            units.add(List.of(
                    id,
                    (transport ? "Nakil " : "Acil ") + (100 + n),
                    "S" + ((n - 1) % territory.stations().size() + 1),
                    key,
                    transport ? "transport" : "emergency",
                    n % PHYSICIAN_EVERY == 1));
        }
        api.importTable("units", List.of("id", "name", "station", "tracker_key", "kind", "physician"), units.stream());
        return keys;
    }

    /** The first has everything, so that the most suitable hospital is not always the nearest. */
    private static List<String> describeHospital(int number) {
        return number == 0
                ? List.of(
                        Complaint.ALL.stream()
                                .map(Complaint::specialty)
                                .distinct()
                                .collect(joining(";")),
                        "Tomografi;Anjiyografi;Ventilatör")
                : List.of("Dahiliye;Genel cerrahi;Ortopedi;Çocuk", "Tomografi");
    }

    private static Stream<List<?>> rowsOf(String idPrefix, List<Place> places, IntFunction<List<String>> more) {
        return IntStream.range(0, places.size()).mapToObj(n -> {
            Place place = places.get(n);
            String id = idPrefix + (n + 1);
            return Stream.concat(
                            Stream.<Object>of(
                                    id,
                                    place.name().isBlank() ? id : place.name(),
                                    place.point().lat(),
                                    place.point().lon()),
                            more.apply(n).stream())
                    .toList();
        });
    }
}
