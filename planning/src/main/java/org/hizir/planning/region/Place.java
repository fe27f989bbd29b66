package org.hizir.planning.region;

import java.util.Locale;
import org.hizir.base.Point;

/** Ids are unique across all of a region's places. */
public sealed interface Place {
    String id();

    String name();

    double lat();

    double lon();

    default Point point() {
        return new Point(lat(), lon());
    }

    /** One of area, hospital, site and station. */
    default String kind() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** A neighbourhood, with one triage point. */
    record Area(String id, String name, double lat, double lon, int population) implements Place {}

    /** {@code capacity} is the casualties that it can treat. {@code beds} are for transport. */
    record Hospital(String id, String name, double lat, double lon, int beds, int capacity) implements Place {}

    /** Where a field hospital could stand. */
    record Site(String id, String name, double lat, double lon, int capacity, double cost) implements Place {}

    record Station(String id, String name, double lat, double lon) implements Place {}
}
