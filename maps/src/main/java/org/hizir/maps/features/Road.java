package org.hizir.maps.features;

import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.LineString;

/**
 * A way to drive or walk on. A one-way road's line runs in the direction of travel.
 *
 * @param name empty if it has none
 */
public record Road(Kind kind, String name, List<OtherName> otherNames, Set<Trait> traits, LineString line) {
    public Road(Kind kind, String name, Set<Trait> traits, LineString line) {
        this(kind, name, List.of(), traits, line);
    }

    /** The kinds of road, from the greatest to the least. */
    public enum Kind {
        MOTORWAY,
        PRIMARY,
        SECONDARY,
        TERTIARY,
        STREET,
        SERVICE,
        PATH
    }

    public enum Trait {
        ONEWAY,
        BRIDGE,
        TUNNEL,
        LINK
    }
}
