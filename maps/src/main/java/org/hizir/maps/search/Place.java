package org.hizir.maps.search;

import org.hizir.base.Point;

/**
 * Somewhere that an ambulance can be sent.
 *
 * @param label the name with its neighbourhood and district, as far as the map knows them: "Mühürdar Caddesi,
 *     Caferağa, Kadıköy"
 */
public record Place(String label, String name, Point point, Kind kind) {
    /** What was found, which also tells how exact the point is. */
    public enum Kind {
        house,
        street,
        neighbourhood,
        district,
        town,
        hospital,
        ambulanceStation,
        landmark
    }
}
