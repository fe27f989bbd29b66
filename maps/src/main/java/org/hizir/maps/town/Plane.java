package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hizir.maps.features.LineJoiner;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Geometry in metres, with x to the east and y to the north. */
final class Plane {
    static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** A street runs this far past the one that it ends on, so that rounding cannot part them. */
    static final double OVERSHOOT_METERS = 1;

    private Plane() {}

    static Vector2D polar(double radians, double meters) {
        return new Vector2D(meters * Math.cos(radians), meters * Math.sin(radians));
    }

    static Geometry point(Vector2D at) {
        return GEOMETRY.createPoint(at.toCoordinate());
    }

    static Vector2D middleOf(Geometry shape) {
        return new Vector2D(shape.getCentroid().getCoordinate());
    }

    static LineString line(List<Vector2D> points) {
        return GEOMETRY.createLineString(
                points.stream().map(Vector2D::toCoordinate).toArray(Coordinate[]::new));
    }

    static LineString curve(double from, double to, int steps, DoubleFunction<Vector2D> pointAt) {
        return line(IntStream.rangeClosed(0, steps)
                .mapToObj(i -> pointAt.apply(from + (to - from) * i / steps))
                .toList());
    }

    /** A closed curve, counter-clockwise, from its point at each angle. */
    static Polygon loop(int steps, DoubleFunction<Vector2D> pointAt) {
        Coordinate[] points = curve(0, 2 * Math.PI, steps, pointAt).getCoordinates();
        points[steps] = points[0];
        return GEOMETRY.createPolygon(points);
    }

    /** A rectangle whose width lies along a unit vector. */
    static Polygon rectangle(Vector2D centre, Vector2D along, double width, double depth) {
        Vector2D side = along.multiply(width / 2);
        Vector2D back = along.rotateByQuarterCircle(1).multiply(depth / 2);
        Coordinate first = centre.subtract(side).subtract(back).toCoordinate();
        return GEOMETRY.createPolygon(new Coordinate[] {
            first,
            centre.add(side).subtract(back).toCoordinate(),
            centre.add(side).add(back).toCoordinate(),
            centre.subtract(side).add(back).toCoordinate(),
            first
        });
    }

    static LineString outline(Envelope box) {
        return ((Polygon) GEOMETRY.toGeometry(box)).getExteriorRing();
    }

    static List<LineString> listLines(Geometry shape) {
        List<?> lines = LinearComponentExtracter.getLines(shape, true);
        return LineJoiner.join(lines.stream()
                        .map(LineString.class::cast)
                        .filter(line -> !line.isEmpty())
                        .toList())
                .stream()
                .map(line -> GEOMETRY.createLineString(line.getCoordinates()))
                .toList();
    }

    static List<LineSegment> listSegments(Geometry shape) {
        List<LineSegment> segments = new ArrayList<>();
        for (Object part : LinearComponentExtracter.getLines(shape)) {
            Coordinate[] points = ((LineString) part).getCoordinates();
            IntStream.range(1, points.length).forEach(i -> segments.add(new LineSegment(points[i - 1], points[i])));
        }
        return segments;
    }

    /** The unit vector along a shape's length. */
    static Vector2D directionOf(Geometry shape) {
        LineString longSide = new MinimumDiameter(shape).getSupportingSegment();
        return new Vector2D(longSide.getCoordinateN(0), longSide.getCoordinateN(1)).normalize();
    }

    static List<Polygon> listPolygons(Geometry shape) {
        List<?> polygons = PolygonExtracter.getPolygons(shape);
        return polygons.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    /** The faces between lines that may cross anywhere. */
    static List<Polygon> cutIntoFaces(List<? extends Geometry> lines) {
        return listFaces(List.of(OverlayNGRobust.union(new ArrayList<Geometry>(lines))));
    }

    /** The faces between lines that meet only at their ends. */
    static List<Polygon> listFaces(List<? extends Geometry> lines) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        polygonizer.add(lines);
        // The polygonizer's order, and where it starts each ring, change from run to run.
        return listPolygons(polygonizer.getGeometry().norm());
    }
}
