package org.hizir.maps.search;

import java.util.List;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Where a street runs within one neighbourhood, and the doors along it. */
record StreetCourse(List<List<Point>> lines, List<Door> doors) {
    static final StreetCourse NONE = new StreetCourse(List.of(), List.of());

    record Door(String number, Point point) {}

    double lengthMeters() {
        return lines.stream().mapToDouble(StreetCourse::lengthMeters).sum();
    }

    private static double lengthMeters(List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).metersTo(line.get(i)))
                .sum();
    }

    /** The point on the street that is nearest to the middle of its box, and so is not far from any part of it. */
    Point middle() {
        Coordinate centre = bounds().centre();
        return nearestTo(new Point(centre.y, centre.x));
    }

    /** How far the farthest part of it is. */
    double reachMetersFrom(Point point) {
        return lines.stream()
                .flatMap(List::stream)
                .mapToDouble(point::metersTo)
                .max()
                .orElse(0);
    }

    double metersTo(Point point) {
        return nearestTo(point).metersTo(point);
    }

    Envelope bounds() {
        Envelope bounds = new Envelope();
        lines.forEach(line -> line.forEach(point -> bounds.expandToInclude(point.lon(), point.lat())));
        return bounds;
    }

    Point nearestTo(Point target) {
        // Over the length of a street the earth is flat, once longitudes are narrowed to match latitudes.
        double narrowing = Math.cos(Math.toRadians(target.lat()));
        Point nearest = lines.get(0).get(0);
        double least = Double.POSITIVE_INFINITY;
        for (List<Point> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                Point from = line.get(i - 1);
                double x = (from.lon() - target.lon()) * narrowing;
                double y = from.lat() - target.lat();
                double dx = (line.get(i).lon() - from.lon()) * narrowing;
                double dy = line.get(i).lat() - from.lat();
                double share =
                        dx == 0 && dy == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy)));
                double squared = (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy);
                if (squared < least) {
                    least = squared;
                    nearest = from.towards(line.get(i), share);
                }
            }
        }
        return nearest;
    }
}
