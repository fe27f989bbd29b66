package org.hizir.maps.routing;

import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import org.hizir.base.Point;
import org.jspecify.annotations.Nullable;

/**
 * The point of one road that is nearest a place: the foot of the perpendicular from the place to the road.
 *
 * @param arc the road as it is drawn
 * @param share how far along the arc the point is, from 0 to 1
 * @param bearingDegrees the arc's direction there
 */
record RoadProjection(int arc, double share, Point point, double offRoadMeters, double bearingDegrees) {
    /** A point this near a node is at the node. */
    private static final double AT_NODE_METERS = 0.1;

    /** Null if the road is farther off than {@code mostMeters}. */
    static @Nullable RoadProjection drop(Point place, int arc, PointList road, double mostMeters) {
        int nearest = findNearestPiece(place, road, mostMeters / DistanceCalcEarth.METERS_PER_DEGREE);
        if (nearest == 0) {
            return null;
        }
        Point from = Lines.getPoint(road, nearest - 1);
        Point to = Lines.getPoint(road, nearest);
        Point point = from.towards(to, Lines.findShare(from, to, place));
        double[] along = Lines.metersAlong(road);
        double length = along[along.length - 1];
        double meters = along[nearest - 1] + Lines.meters(from, point);
        double share = meters < AT_NODE_METERS ? 0 : meters > length - AT_NODE_METERS ? 1 : meters / length;
        return new RoadProjection(arc, share, point, Lines.meters(place, point), Lines.bearing(from, to));
    }

    /** The index of the point that ends it, or 0. Every vehicle tries many roads, so this works on a plane. */
    private static int findNearestPiece(Point place, PointList road, double mostDegrees) {
        double lonScale = Math.cos(Math.toRadians(place.lat()));
        int nearest = 0;
        double least = mostDegrees * mostDegrees;
        for (int i = 1; i < road.size(); i++) {
            double x = (road.getLon(i - 1) - place.lon()) * lonScale;
            double y = road.getLat(i - 1) - place.lat();
            double east = (road.getLon(i) - road.getLon(i - 1)) * lonScale;
            double north = road.getLat(i) - road.getLat(i - 1);
            double share = Math.max(0, Math.min(1, -(x * east + y * north) / (east * east + north * north)));
            double squared = Math.pow(x + share * east, 2) + Math.pow(y + share * north, 2);
            if (squared < least) {
                least = squared;
                nearest = i;
            }
        }
        return nearest;
    }

    boolean isAtNode() {
        return share == 0 || share == 1;
    }
}
