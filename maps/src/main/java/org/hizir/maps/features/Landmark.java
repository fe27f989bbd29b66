package org.hizir.maps.features;

import org.hizir.base.Point;

/** A place that a caller may name. Only an ambulance station can have an empty name. */
public record Landmark(Kind kind, String name, Point point) {
    public enum Kind {
        HOSPITAL,
        AMBULANCE_STATION,
        PHARMACY,
        WORSHIP,
        SCHOOL,
        POLICE,
        FIRE,
        TRANSPORT,
        OTHER
    }
}
