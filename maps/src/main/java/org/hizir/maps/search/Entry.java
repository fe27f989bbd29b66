package org.hizir.maps.search;

import org.hizir.base.Point;
import org.hizir.maps.features.OtherName;
import org.hizir.maps.features.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * One thing that can be found, under one of its names.
 *
 * @param thing the same for all the stretches and names of one street or landmark
 * @param prominence from 0 to 1; it decides between entries that fit a query equally well
 * @param secondary whether it is found by name only, and never by position or kind: another name, or a tunnel
 */
record Entry(
        int thing,
        Place.Kind kind,
        Names names,
        Locality locality,
        Point point,
        int radiusMeters,
        double prominence,
        boolean secondary) {

    /** What is on the sign wins over another name that is spelled alike. */
    private static final double OTHER_NAME_PROMINENCE = 0.5;

    /**
     * @param official as on the sign
     * @param shown the official name, with the searched one in brackets if that is another
     * @param sort what a caller may call such a thing whatever its name, as "Okulu"; empty if there is no such word
     */
    record Names(String official, String searched, String shown, String sort) {
        static Names of(String name, String sort) {
            return new Names(name, name, name, sort);
        }
    }

    Entry under(OtherName other) {
        String shown = names.official() + (other.former() ? " (eski " : " (") + other.name() + ")";
        Names both = new Names(names.official(), other.name(), shown, names.sort());
        return new Entry(thing, kind, both, locality, point, radiusMeters, OTHER_NAME_PROMINENCE * prominence, true);
    }

    boolean isStreet() {
        return kind == Place.Kind.street;
    }

    boolean isArea() {
        return kind == Place.Kind.neighbourhood || kind == Place.Kind.district || kind == Place.Kind.town;
    }

    Envelope getBounds(StreetCourse course) {
        return isStreet() ? course.bounds() : Shapes.boxAround(point, radiusMeters);
    }

    Place toPlace(boolean corrected) {
        return toPlace(new Spot(kind, names.shown(), point, radiusMeters), locality, corrected);
    }

    Place toPlace(Spot spot, Locality where, boolean corrected) {
        return new Place(
                where.label(spot.name()),
                spot.name(),
                spot.point(),
                spot.kind(),
                (int) Math.round(spot.accuracyMeters()),
                corrected,
                orNull(kind == Place.Kind.neighbourhood ? names.official() : where.neighbourhood()),
                orNull(kind == Place.Kind.district ? names.official() : where.district()),
                isStreet() ? names.official() : null);
    }

    private static @Nullable String orNull(String name) {
        return name.isEmpty() ? null : name;
    }
}
