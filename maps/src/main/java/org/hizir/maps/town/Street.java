package org.hizir.maps.town;

import org.locationtech.jts.geom.LineString;

/** A street as planned, before it is cut at its junctions. A one-way street runs in its line's direction. */
record Street(String name, Rank rank, boolean oneway, LineString line) {
    enum Rank {
        TRUNK(24),
        PRIMARY(11),
        SECONDARY(9),
        TERTIARY(7),
        RESIDENTIAL(5);

        /** From the centre line to where houses may stand. */
        final double halfWidthMeters;

        Rank(double halfWidthMeters) {
            this.halfWidthMeters = halfWidthMeters;
        }
    }
}
