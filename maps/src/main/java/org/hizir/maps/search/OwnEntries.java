package org.hizir.maps.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.hizir.maps.features.Landmark;
import org.hizir.maps.features.OtherName;
import org.hizir.maps.features.Shapes;

/** Makes entries of the centre's own names, like those that the map would have given. */
final class OwnEntries {
    /** A new map may draw a street a little elsewhere, and the point may have been a door's. */
    private static final double STREET_REACH_METERS = 200;

    private OwnEntries() {}

    static void forEach(
            List<OwnName> names, PlaceIndex map, Localities localities, BiConsumer<Entry, StreetCourse> consumer) {
        // The map numbers its things from zero upwards.
        int thing = 0;
        for (OwnName own : names) {
            Optional<Entry> street =
                    Optional.ofNullable(own.street()).flatMap(name -> findStreet(name, own.point(), map));
            if (street.isEmpty()) {
                Landmark landmark = new Landmark(Landmark.Kind.OTHER, own.name(), List.of(), own.point(), 0);
                consumer.accept(Entries.of(--thing, landmark, localities), StreetCourse.NONE);
                continue;
            }
            for (int document : map.listStretchesOf(street.get().thing())) {
                consumer.accept(
                        map.getEntry(document).under(new OtherName(own.name(), false)), map.getCourse(document));
            }
        }
    }

    /** Also finds a street that has been renamed since, if the map keeps its old name. */
    private static Optional<Entry> findStreet(String name, Point point, PlaceIndex map) {
        record Near(int document, double meters) {}
        return IntStream.of(map.listStreetsCalled(name, Shapes.boxAround(point, STREET_REACH_METERS)))
                .mapToObj(document -> new Near(document, map.getCourse(document).metersTo(point)))
                .filter(near -> near.meters() <= STREET_REACH_METERS)
                .min(Comparator.comparingDouble(Near::meters))
                .map(near -> map.getEntry(near.document()));
    }
}
