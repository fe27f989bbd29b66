package org.hizir.maps.search;

import org.hizir.base.Point;

/**
 * One thing that can be found.
 *
 * @param prominence from 0 to 1; it decides between entries that fit a query equally well
 */
record Entry(Place.Kind kind, String name, Locality locality, Point point, double prominence) {
    Place toPlace() {
        return new Place(locality.label(name), name, point, kind);
    }

    Place toPlaceAt(Point spot) {
        return new Place(locality.label(name), name, spot, kind);
    }

    Place toPlaceAt(Course.Door door) {
        String address = name + " No: " + door.number();
        return new Place(locality.label(address), address, door.point(), Place.Kind.house);
    }
}
