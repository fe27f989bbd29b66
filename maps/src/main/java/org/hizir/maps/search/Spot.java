package org.hizir.maps.search;

import org.hizir.base.Point;

/** A point on or beside an entry, such as a door or a corner. */
record Spot(Place.Kind kind, String name, Point point, double accuracyMeters) {}
