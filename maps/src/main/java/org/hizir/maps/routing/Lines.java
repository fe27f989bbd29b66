package org.hizir.maps.routing;

import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.PointList;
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

    /** How far along the line each of its points lies. */
    static double[] metersAlong(PointList line) {
        double[] meters = new double[line.size()];
        for (int i = 1; i < meters.length; i++) {
            meters[i] = meters[i - 1] + meters(getPoint(line, i - 1), getPoint(line, i));
        }
        return meters;
    }

    /** The angle between two bearings, from 0 to 180 degrees. */
    static double degreesBetween(double one, double other) {
        double degrees = Math.abs(one - other) % 360;
        return Math.min(degrees, 360 - degrees);
    }
}
