package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Point;

/**
 * Where a place meets the roads.
 *
 * @param spots every arc that passes the point: both directions of a street, or all arms of a junction
 */
record Anchor(Point point, double offRoadMeters, List<Spot> spots) {

    /** A point on an arc, a share (0 to 1) of the way along it. */
    record Spot(int arc, double share, double bearingDegrees) {
        Spot reversed() {
            return new Spot(RoadGraph.reverse(arc), 1 - share, bearingDegrees + 180);
        }
    }
}
