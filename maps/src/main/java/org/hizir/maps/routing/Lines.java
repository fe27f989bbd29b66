package org.hizir.maps.routing;

import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import org.hizir.base.Point;

/** Small geometry on GraphHopper's lines. */
final class Lines {
    private Lines() {}

    static Point getPoint(PointList line, int index) {
        return new Point(line.getLat(index), line.getLon(index));
    }

    /** As good as the great circle over the length of a street, and several times quicker. */
    static double meters(Point from, Point to) {
        return DistancePlaneProjection.DIST_PLANE.calcDist(from.lat(), from.lon(), to.lat(), to.lon());
    }

    /** Like {@link #meters}, for the length of a street. From -180 to 180 degrees. */
    static double bearing(Point from, Point to) {
        double east = (to.lon() - from.lon()) * Math.cos(Math.toRadians(from.lat()));
        return Math.toDegrees(Math.atan2(east, to.lat() - from.lat()));
    }

    /** How far along the line each of its points lies. */
    static double[] metersAlong(PointList line) {
        double[] meters = new double[line.size()];
        for (int i = 1; i < meters.length; i++) {
            meters[i] = meters[i - 1] + meters(getPoint(line, i - 1), getPoint(line, i));
        }
        return meters;
    }

    /** The share (0 to 1) of the way from one point to another that is nearest a place. */
    static double findShare(Point from, Point to, Point place) {
        double lonScale = Math.cos(Math.toRadians(place.lat()));
        double east = (to.lon() - from.lon()) * lonScale;
        double north = to.lat() - from.lat();
        double along = (place.lon() - from.lon()) * lonScale * east + (place.lat() - from.lat()) * north;
        return along <= 0 ? 0 : Math.min(1, along / (east * east + north * north));
    }

    /** The part of a line between two shares (0 to 1) of its length: two points or more. */
    static List<Point> cut(PointList line, double fromShare, double toShare) {
        double[] along = metersAlong(line);
        double from = fromShare * along[along.length - 1];
        double to = toShare * along[along.length - 1];
        List<Point> part = new ArrayList<>(along.length);
        part.add(getPointAt(line, along, from));
        for (int i = 1; i < along.length; i++) {
            if (along[i] > from && along[i] < to) {
                part.add(getPoint(line, i));
            }
        }
        part.add(getPointAt(line, along, to));
        return part;
    }

    private static Point getPointAt(PointList line, double[] along, double meters) {
        for (int i = 1; i < along.length; i++) {
            if (meters < along[i]) {
                double share = (meters - along[i - 1]) / (along[i] - along[i - 1]);
                return getPoint(line, i - 1).towards(getPoint(line, i), share);
            }
        }
        return getPoint(line, along.length - 1);
    }

    /** The turn from one bearing to another, from -180 (left) to 180 (right) degrees. */
    static double turnDegrees(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    /** The angle between two bearings, from 0 to 180 degrees. */
    static double degreesBetween(double one, double other) {
        double degrees = Math.abs(one - other) % 360;
        return Math.min(degrees, 360 - degrees);
    }
}
