package org.hizir.maps.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;

/** One line as it was drawn, in metres. Each is a thing of its own, even if another has the same points. */
final class Stroke {
    enum Kind {
        ROAD,
        BRIDGE,
        ROUNDABOUT
    }

    /** A greater circle is a ring road. */
    private static final double MAX_ROUNDABOUT_RADIUS_METERS = 60;

    final Kind kind;
    final Coordinate[] points;
    /** How far along the line each point lies. */
    final double[] meters;

    Stroke(Kind kind, List<Coordinate> drawn) {
        this.kind = kind;
        points = new CoordinateList(drawn.toArray(Coordinate[]::new), false).toCoordinateArray();
        meters = new double[points.length];
        for (int i = 1; i < points.length; i++) {
            meters[i] = meters[i - 1] + points[i - 1].distance(points[i]);
        }
    }

    /** Traffic keeps right, so it goes round counter-clockwise. */
    static Stroke ofCircle(List<Coordinate> drawn) {
        Stroke ring = new Stroke(Kind.ROAD, drawn);
        if (ring.length() > 2 * Math.PI * MAX_ROUNDABOUT_RADIUS_METERS) {
            return ring;
        }
        if (!Orientation.isCCWArea(ring.points)) {
            CoordinateArrays.reverse(ring.points);
        }
        return new Stroke(Kind.ROUNDABOUT, Arrays.asList(ring.points));
    }

    double length() {
        return meters[meters.length - 1];
    }

    /** The points that lie strictly between two distances along the line. */
    List<Coordinate> listBetween(double fromMeters, double toMeters) {
        List<Coordinate> between = new ArrayList<>();
        int found = Arrays.binarySearch(meters, fromMeters);
        for (int i = found < 0 ? -found - 1 : found + 1; i < points.length && meters[i] < toMeters; i++) {
            between.add(points[i]);
        }
        return between;
    }
}
