package org.hizir.cli.demo;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;

/** A few marks on the roads and names of the centre's own, so that the demo shows what they do. */
final class MadeUpRoads {
    private record Trouble(String kind, String note) {}

    private static final List<Trouble> TROUBLES = List.of(
            new Trouble("closure", "Semt pazarı (uydurma)"),
            new Trouble("slowdown", "Yol çalışması (uydurma)"),
            new Trouble("ice", "Gizli buzlanma (uydurma)"));

    private MadeUpRoads() {}

    static void enter(Api api, Territory territory) {
        List<Place> scenes = territory.scenes();
        for (int i = 0; i < TROUBLES.size(); i++) {
            Place place = scenes.get(i % scenes.size());
            try {
                api.post(
                        "/map/marks",
                        Map.of(
                                "kind", TROUBLES.get(i).kind(),
                                "note", TROUBLES.get(i).note(),
                                "speedKmh", 8,
                                "street", streetOf(place),
                                "geometry", api.get("/map/stretch?through=" + Api.inUrl(place.point()))));
            } catch (Api.Refused offTheRoad) {
                // The demo does as well with one mark fewer.
            }
        }
        Place last = scenes.get(scenes.size() - 1);
        Point point = last.point();
        api.post("/map/names", Map.of("name", "Uydurma Bakkal", "lat", point.lat(), "lon", point.lon()));
        api.post(
                "/map/names",
                Map.of(
                        "name",
                        "Eski Değirmen Sokağı",
                        "street",
                        streetOf(last),
                        "lat",
                        point.lat(),
                        "lon",
                        point.lon()));
    }

    private static String streetOf(Place place) {
        return requireNonNullElse(place.street(), place.name());
    }
}
