package org.hizir.maps.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hizir.base.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * OpenStreetMap has no sea, only coastlines with the water on their right. They cut the map's frame into faces, and
 * the faces on their right are sea.
 */
final class Sea {
    private static final double MARGIN_DEGREES = 0.01;
    private static final double PROBE_DEGREES = 1e-6;
    /** A face with more of the map's roads than this is land that a broken coastline has let the sea into. */
    private static final double MAX_SHARE_OF_ROADS = 0.02;

    private static final class Face {
        final Polygon polygon;
        int votesForSea;
        int roads;

        Face(Polygon polygon) {
            this.polygon = polygon;
        }
    }

    private Sea() {}

    static List<Polygon> listPolygons(List<LineString> coastWays, List<Road> roads) {
        if (coastWays.isEmpty() || roads.isEmpty()) {
            return List.of();
        }
        Envelope frame = new Envelope();
        roads.forEach(road -> frame.expandToInclude(road.line().getEnvelopeInternal()));
        frame.expandBy(MARGIN_DEGREES);
        List<LineString> coasts = LineJoiner.joinKeepingDirection(coastWays);
        List<Face> faces = cut(frame, coasts);
        AreaIndex<Face> index = new AreaIndex<>(faces, face -> face.polygon);
        coasts.forEach(coast -> vote(coast, index));
        for (Road road : roads) {
            if (!road.traits().contains(Road.Trait.BRIDGE) && !road.traits().contains(Road.Trait.TUNNEL)) {
                index.find(Shapes.pointAt(road.line(), 0)).ifPresent(face -> face.roads++);
            }
        }
        return faces.stream()
                .filter(face -> face.votesForSea > 0 && face.roads <= MAX_SHARE_OF_ROADS * roads.size())
                .map(face -> face.polygon)
                .toList();
    }

    private static List<Face> cut(Envelope frame, List<LineString> coasts) {
        List<Geometry> lines = new ArrayList<>(coasts);
        lines.add(Shapes.FACTORY.toGeometry(frame).getBoundary());
        for (LineString coast : coasts) {
            for (Coordinate end : List.of(coast.getCoordinateN(0), coast.getCoordinateN(coast.getNumPoints() - 1))) {
                if (!coast.isClosed() && frame.contains(end)) {
                    lines.add(leadOut(end, frame));
                }
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(lines));
        List<Face> faces = new ArrayList<>();
        for (Object face : polygonizer.getPolygons()) {
            if (face instanceof Polygon polygon
                    && frame.contains(polygon.getInteriorPoint().getCoordinate())) {
                faces.add(new Face(polygon));
            }
        }
        return faces;
    }

    /** Carries a coast that the extract cut short on, across the nearest side of the frame. */
    private static LineString leadOut(Coordinate end, Envelope frame) {
        return Collections.min(
                List.of(
                        Shapes.line(end.x, end.y, frame.getMinX() - PROBE_DEGREES, end.y),
                        Shapes.line(end.x, end.y, frame.getMaxX() + PROBE_DEGREES, end.y),
                        Shapes.line(end.x, end.y, end.x, frame.getMinY() - PROBE_DEGREES),
                        Shapes.line(end.x, end.y, end.x, frame.getMaxY() + PROBE_DEGREES)),
                Comparator.comparingDouble(LineString::getLength));
    }

    private static void vote(LineString coast, AreaIndex<Face> faces) {
        for (int i = 1; i < coast.getNumPoints(); i++) {
            LineSegment shore = new LineSegment(coast.getCoordinateN(i - 1), coast.getCoordinateN(i));
            if (shore.getLength() > 0) {
                Coordinate left = shore.pointAlongOffset(0.5, PROBE_DEGREES);
                Coordinate right = shore.pointAlongOffset(0.5, -PROBE_DEGREES);
                faces.find(new Point(left.y, left.x)).ifPresent(face -> face.votesForSea--);
                faces.find(new Point(right.y, right.x)).ifPresent(face -> face.votesForSea++);
            }
        }
    }
}
