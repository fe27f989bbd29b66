package org.hizir.maps.routing;

/**
 * A stretch of one arc, between two shares (0 to 1) of its length.
 *
 * @param turn what comes before it: see {@link Turn}
 */
record Leg(int arc, double fromShare, double toShare, int turn) {
    Leg(int arc, double fromShare, double toShare) {
        this(arc, fromShare, toShare, Turn.NONE);
    }

    Leg reversed() {
        return new Leg(RoadGraph.reverse(arc), 1 - toShare, 1 - fromShare);
    }
}
