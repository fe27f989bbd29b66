package org.hizir.maps.search;

import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere that an ambulance can be sent. The neighbourhood, district and street are null where the map does not tell.
 *
 * @param label the name with its neighbourhood and district: "Mühürdar Caddesi, Caferağa, Kadıköy"
 * @param accuracyMeters about how far from the point the real spot may lie
 * @param corrected whether a slip was forgiven, much of the query passed over, or latitude and longitude swapped, to find it
 */
public record Place(
        String label,
        String name,
        Point point,
        Kind kind,
        int accuracyMeters,
        boolean corrected,
        @Nullable String neighbourhood,
        @Nullable String district,
        @Nullable String street) {
    public enum Kind {
        house,
        /** A door that the map lacks, placed between its neighbours on the same side. */
        nearHouse,
        corner,
        street,
        neighbourhood,
        district,
        town,
        hospital,
        ambulanceStation,
        landmark,
        coordinates
    }

    /** The same spot under another name. */
    public Place named(String other) {
        return new Place(other, other, point, kind, accuracyMeters, corrected, neighbourhood, district, street);
    }

    Place asCorrected() {
        return new Place(label, name, point, kind, accuracyMeters, true, neighbourhood, district, street);
    }
}
