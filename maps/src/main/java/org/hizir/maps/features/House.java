package org.hizir.maps.features;

import org.hizir.base.Point;

/** A door number. The street and the district are empty where the map does not give them. */
public record House(String number, String street, String district, Point point) {}
