package org.hizir.maps.drawing;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** A stretch of a stroke from one joint to the next. */
final class Link {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** A direction is taken over this length, as joining may have bent the very end. */
    private static final double HEADING_METERS = 10;

    final Stroke stroke;
    final Joint from;
    final Joint to;
    final LineString line;
    final double meters;

    Link(Stroke stroke, Joint from, Joint to, List<Coordinate> points) {
        this.stroke = stroke;
        this.from = from;
        this.to = to;
        line = GEOMETRY.createLineString(points.toArray(Coordinate[]::new));
        meters = line.getLength();
    }

    List<Joint> listEnds() {
        return List.of(from, to);
    }

    double getRadiansLeaving(Joint end) {
        double along = Math.min(HEADING_METERS, meters / 2);
        return Angle.angle(end.at, new LengthIndexedLine(line).extractPoint(end.equals(from) ? along : meters - along));
    }
}
