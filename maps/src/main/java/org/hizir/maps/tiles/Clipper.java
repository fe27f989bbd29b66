package org.hizir.maps.tiles;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hizir.maps.features.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** Cuts figures to a box. A general intersection is far slower, and throws on the self-crossing shapes of real maps. */
final class Clipper {
    private final Envelope box;
    private final RingClipper ringClipper;

    Clipper(Envelope box) {
        this.box = box;
        this.ringClipper = new RingClipper(box);
    }

    List<Figure> clip(List<Figure> figures) {
        List<Figure> inside = new ArrayList<>();
        for (Figure figure : figures) {
            Envelope extent = figure.geometry().getEnvelopeInternal();
            if (box.covers(extent)) {
                inside.add(figure);
            } else if (box.intersects(extent)) {
                List<? extends Geometry> parts = figure.geometry() instanceof Polygon polygon
                        ? clipPolygon(polygon)
                        : clipLine((LineString) figure.geometry());
                parts.forEach(part -> inside.add(figure.with(part)));
            }
        }
        return inside;
    }

    private List<Polygon> clipPolygon(Polygon polygon) {
        LinearRing shell = clipRing(polygon.getExteriorRing());
        LinearRing[] holes = IntStream.range(0, polygon.getNumInteriorRing())
                .mapToObj(i -> clipRing(polygon.getInteriorRingN(i)))
                .filter(hole -> !hole.isEmpty())
                .toArray(LinearRing[]::new);
        if (shell.isEmpty()) {
            return List.of();
        }
        Polygon part = polygon.getFactory().createPolygon(shell, holes);
        return part.getArea() > 0 ? List.of(part) : List.of();
    }

    private LinearRing clipRing(LinearRing ring) {
        Coordinate[] points = ringClipper.clip(ring.getCoordinates());
        return ring.getFactory().createLinearRing(points.length < 4 ? new Coordinate[0] : points);
    }

    /** The parts of a line that lie in the box, in the line's direction. */
    List<LineString> clipLine(LineString line) {
        List<LineString> parts = new ArrayList<>();
        CoordinateSequence points = line.getCoordinateSequence();
        DoubleArrayList part = new DoubleArrayList();
        for (int i = 1; i < points.size(); i++) {
            double x = points.getX(i - 1);
            double y = points.getY(i - 1);
            double dx = points.getX(i) - x;
            double dy = points.getY(i) - y;
            Span span = new Span(0, 1)
                    .narrow(x, dx, box.getMinX(), box.getMaxX())
                    .narrow(y, dy, box.getMinY(), box.getMaxY());
            if (span.enter() < span.leave()) {
                if (part.isEmpty()) {
                    part.add(x + span.enter() * dx, y + span.enter() * dy);
                }
                part.add(x + span.leave() * dx, y + span.leave() * dy);
            }
            if ((span.leave() < 1 || i == points.size() - 1) && !part.isEmpty()) {
                parts.add(Shapes.line(part.toArray()));
                part.clear();
            }
        }
        return parts;
    }

    /** The shares of a segment at which it enters and leaves the box, after Liang and Barsky. */
    private record Span(double enter, double leave) {
        Span narrow(double start, double change, double min, double max) {
            if (change == 0) {
                return start < min || start > max ? new Span(1, 0) : this;
            }
            double atMin = (min - start) / change;
            double atMax = (max - start) / change;
            return new Span(Math.max(enter, Math.min(atMin, atMax)), Math.min(leave, Math.max(atMin, atMax)));
        }
    }
}
