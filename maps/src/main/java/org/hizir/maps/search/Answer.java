package org.hizir.maps.search;

import java.util.Objects;
import java.util.Set;

/**
 * A place, and how well it answers.
 *
 * @param things the one thing that it is on, or the two streets of a corner
 */
record Answer(Place place, double score, Set<Integer> things) {
    /** Whether both are one thing in one locality, as found by two of its names or by two readings of the query. */
    boolean repeats(Answer other) {
        if (!things.equals(other.things)) {
            return false;
        }
        return place.kind() == Place.Kind.corner
                ? place.point().metersTo(other.place.point()) < Corners.SAME_CORNER_METERS
                : Objects.equals(place.neighbourhood(), other.place.neighbourhood())
                        && Objects.equals(place.district(), other.place.district());
    }
}
