package org.hizir.maps.search;

import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * A name that the centre has added to the map.
 *
 * @param street null for a landmark at the point. Otherwise this is another name for the street so called that passes
 *     at or near the point; if the map has no such street there, the name is still found, at its point.
 */
public record OwnName(String name, @Nullable String street, Point point) {}
