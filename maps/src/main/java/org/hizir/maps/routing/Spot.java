package org.hizir.maps.routing;

/** A point on an arc, a share (0 to 1) of the way along it. */
record Spot(int arc, double share, double bearingDegrees) {
    Spot reversed() {
        return new Spot(RoadGraph.reverse(arc), 1 - share, bearingDegrees + 180);
    }
}
