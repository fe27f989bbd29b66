package org.hizir.maps.drawing;

import org.hizir.base.Point;
import org.locationtech.jts.geom.Coordinate;

/**
 * A plane in metres on which lines are joined, whatever system they came in: a Mercator projection that is true to scale
 * at the drawing's middle.
 */
record MetricSheet(Point middle) {
    Coordinate flatten(Point point, double heightMeters) {
        return new Coordinate(
                radius() * Math.toRadians(point.lon() - middle.lon()),
                radius() * (stretch(point.lat()) - stretch(middle.lat())),
                heightMeters);
    }

    Point lift(Coordinate at) {
        double lat = Math.toDegrees(Math.atan(Math.sinh(at.y / radius() + stretch(middle.lat()))));
        return new Point(lat, middle.lon() + Math.toDegrees(at.x / radius()));
    }

    private double radius() {
        return Point.EARTH_RADIUS_METERS * Math.cos(Math.toRadians(middle.lat()));
    }

    private static double stretch(double lat) {
        return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2));
    }
}
