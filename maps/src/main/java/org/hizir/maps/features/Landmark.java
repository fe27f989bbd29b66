package org.hizir.maps.features;

import java.util.List;
import org.hizir.base.Point;

/**
 * A place that a caller may name. Only an ambulance station can have an empty name.
 *
 * @param radiusMeters 0 if the map has it as a point only
 */
public record Landmark(Kind kind, String name, List<OtherName> otherNames, Point point, double radiusMeters) {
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
