package org.hizir.maps.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;

/** Finds a door on one stretch of a street. Numbers may start again in the next neighbourhood. */
final class Doors {
    static final double ACCURACY_METERS = 10;
    /** The accuracy that is claimed when only another entrance of the building is on the map. */
    private static final double BUILDING_ACCURACY_METERS = 25;
    /** Between doors that are farther apart, a guess says no more than the street's name does. */
    private static final double MAX_GUESS_METERS = 400;

    private record Numbered(DoorNumber number, Point point) {}

    private Doors() {}

    static String name(String street, String number) {
        return street + " No: " + number;
    }

    static Optional<Spot> find(String street, StreetCourse course, String typed) {
        return DoorNumber.listIn(typed).stream().findFirst().flatMap(wanted -> {
            List<Numbered> side = course.doors().stream()
                    .flatMap(door -> DoorNumber.listIn(door.number()).stream()
                            .filter(wanted::isOnSideOf)
                            .map(number -> new Numbered(number, door.point())))
                    .toList();
            return findBuilding(name(street, typed), wanted, side)
                    .or(() -> guess(name(street, typed) + " civarı", wanted, side, course));
        });
    }

    /** The very door, or else the building's main one, or else any of its others. */
    private static Optional<Spot> findBuilding(String name, DoorNumber wanted, List<Numbered> side) {
        return side.stream()
                .filter(door -> door.number().sharesBuildingWith(wanted))
                .min(Comparator.<Numbered, Boolean>comparing(
                                door -> !door.number().equals(wanted))
                        .thenComparing(door -> door.number().entrance()))
                .map(door -> new Spot(
                        Place.Kind.house,
                        name,
                        door.point(),
                        door.number().equals(wanted) ? ACCURACY_METERS : BUILDING_ACCURACY_METERS));
    }

    private static Optional<Spot> guess(String name, DoorNumber wanted, List<Numbered> side, StreetCourse course) {
        Optional<Numbered> below = side.stream()
                .filter(door -> door.number().last() < wanted.first())
                .max(Comparator.comparingInt(door -> door.number().last()));
        Optional<Numbered> above = side.stream()
                .filter(door -> door.number().first() > wanted.last())
                .min(Comparator.comparingInt(door -> door.number().first()));
        if (below.isEmpty() || above.isEmpty()) {
            return Optional.empty();
        }
        Point from = below.get().point();
        Point to = above.get().point();
        double gapMeters = from.metersTo(to);
        if (gapMeters > MAX_GUESS_METERS) {
            return Optional.empty();
        }
        int low = below.get().number().last();
        Point point = from.towards(
                to, (double) (wanted.first() - low) / (above.get().number().first() - low));
        double setbackMeters = Math.max(course.metersTo(from), course.metersTo(to));
        return Optional.of(new Spot(
                Place.Kind.nearHouse,
                name,
                keepNear(course, point, setbackMeters),
                Math.max(BUILDING_ACCURACY_METERS, gapMeters / 2)));
    }

    /** Around a bend, the straight line between two doors leaves the street. */
    private static Point keepNear(StreetCourse course, Point point, double maxMeters) {
        Point onStreet = course.nearestTo(point);
        double meters = onStreet.metersTo(point);
        return meters <= maxMeters ? point : onStreet.towards(point, maxMeters / meters);
    }
}
