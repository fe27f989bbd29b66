package org.hizir.maps.search;

import org.hizir.base.Point;

/**
 * One thing that can be found.
 *
 * @param prominence from 0 to 1; it decides between entries that fit a query equally well
 */
record Entry(Place.Kind kind, String name, Locality locality, Point point, double prominence) {
    Place toPlace() {
        return toPlaceAt(point);
    }

    Place toPlaceAt(Point spot) {
        return toPlace(name, spot, kind);
    }

    Place toPlaceAt(Course.Door door) {
        String address = name + " No: " + door.number();
        return toPlace(address, door.point(), Place.Kind.house);
    }

    private Place toPlace(String title, Point spot, Place.Kind found) {
        int accuracyMeters = switch (found) {
            case house -> 10;
            case street -> 200;
            case neighbourhood -> 700;
            case district, town -> 3_000;
            default -> 50;
        };
        return new Place(
                locality.label(title),
                title,
                spot,
                found,
                accuracyMeters,
                false,
                locality.neighbourhood().isEmpty() ? null : locality.neighbourhood(),
                locality.district().isEmpty() ? null : locality.district(),
                kind == Place.Kind.street ? name : null);
    }
}
