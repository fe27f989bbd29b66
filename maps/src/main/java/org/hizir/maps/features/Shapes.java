package org.hizir.maps.features;

import org.hizir.base.Point;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Makes JTS geometries whose coordinates lie in one array each, at a third of the usual memory. */
public final class Shapes {
    public static final double METERS_PER_DEGREE = Math.toRadians(Point.EARTH_RADIUS_METERS);

    static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    private Shapes() {}

    /** A line through longitude, latitude, longitude, latitude, and so on. */
    public static LineString line(double... xy) {
        return FACTORY.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0));
    }

    public static Point pointAt(LineString line, int index) {
        return new Point(
                line.getCoordinateSequence().getY(index),
                line.getCoordinateSequence().getX(index));
    }

    /** The box that holds everything within a distance of a point. */
    public static Envelope boxAround(Point centre, double meters) {
        double north = meters / METERS_PER_DEGREE;
        double east = north / Math.cos(Math.toRadians(centre.lat()));
        return new Envelope(centre.lon() - east, centre.lon() + east, centre.lat() - north, centre.lat() + north);
    }

    /** Half of a box's longer side. */
    public static double radiusMeters(Envelope box) {
        double width = box.getWidth() * Math.cos(Math.toRadians(box.getMinY()));
        return Math.max(width, box.getHeight()) * METERS_PER_DEGREE / 2;
    }

    /** A point in the middle that is also inside, which the centroid of a crescent is not. */
    static Point pointInside(Geometry shape) {
        Coordinate centroid = shape.getCentroid().getCoordinate();
        Coordinate inside = SimplePointInAreaLocator.isContained(centroid, shape)
                ? centroid
                : shape.getInteriorPoint().getCoordinate();
        return new Point(inside.y, inside.x);
    }
}
