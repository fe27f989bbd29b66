package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.maps.features.Shapes;

/** Gives a point its address. */
record ReverseGeocoder(PlaceIndex map, Localities localities) {
    /** A point this near to a door, and nearer to it than to any street, is at that door. */
    private static final double DOOR_REACH_METERS = 30;
    /** In a town a street is this near, and there is no need to read all those beyond. */
    private static final double FIRST_REACH_METERS = 80;
    /** Farther than this from a named street, its name would mislead a crew. */
    private static final double STREET_REACH_METERS = 500;

    private static final double MAP_REACH_METERS = 3_000;

    private record Near(Entry street, Place.Kind kind, String name, Point point, double meters) {}

    Optional<Place> find(Point point) {
        return findStreet(point, FIRST_REACH_METERS)
                .or(() -> findStreet(point, STREET_REACH_METERS))
                .map(near -> toPlace(near, point))
                .or(() -> localities
                        .findRegion(point)
                        .map(region -> Entries.of(0, region, localities).toPlace(false)));
    }

    boolean isOnMap(Point point) {
        return localities.findRegion(point).isPresent()
                || map.listIn(Shapes.boxAround(point, MAP_REACH_METERS)).length > 0;
    }

    private Optional<Near> findStreet(Point point, double reachMeters) {
        List<Near> found = new ArrayList<>();
        // A door may stand well back from its street.
        for (int document : map.listStreetsIn(Shapes.boxAround(point, reachMeters + Streets.MAX_DOOR_METERS))) {
            Entry street = map.getEntry(document);
            StreetCourse course = map.getCourse(document);
            String name = street.names().official();
            Point onStreet = course.nearestTo(point);
            found.add(new Near(street, Place.Kind.street, name, onStreet, onStreet.metersTo(point)));
            for (StreetCourse.Door door : course.doors()) {
                double meters = door.point().metersTo(point);
                if (meters <= DOOR_REACH_METERS) {
                    found.add(
                            new Near(street, Place.Kind.house, Doors.name(name, door.number()), door.point(), meters));
                }
            }
        }
        return found.stream()
                .filter(near -> near.meters() <= reachMeters)
                .min(Comparator.comparingDouble(Near::meters));
    }

    /** The locality is the point's own: a street on a boundary has one on each side. */
    private Place toPlace(Near near, Point point) {
        Locality own = localities.get(point);
        Spot spot = new Spot(near.kind(), near.name(), near.point(), Math.max(Doors.ACCURACY_METERS, near.meters()));
        return near.street()
                .toPlace(spot, own.neighbourhood().isEmpty() ? near.street().locality() : own, false);
    }
}
