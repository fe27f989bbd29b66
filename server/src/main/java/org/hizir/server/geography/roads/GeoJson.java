package org.hizir.server.geography.roads;

import java.util.List;
import java.util.Objects;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/** Lines as GeoJSON has them: each position is longitude, latitude. */
public final class GeoJson {
    public static final int MAX_POSITIONS = 10_000;

    public record LineString(String type, List<List<Double>> coordinates) {
        public static LineString of(List<Point> line) {
            return new LineString("LineString", toPositions(line));
        }

        public List<Point> listPoints() {
            return coordinates.stream()
                    .map(position -> new Point(position.get(1), position.get(0)))
                    .toList();
        }

        /** The points of a line that a client has sent as {@code field}. */
        public List<Point> toPoints(String field) {
            if (!"LineString".equals(type)
                    || Field.required(field, coordinates).size() < 2
                    || coordinates.size() > MAX_POSITIONS) {
                throw new InvalidField(field, "must be a LineString of 2 to " + MAX_POSITIONS + " positions");
            }
            return coordinates.stream()
                    .map(position -> toPoint(field, position))
                    .toList();
        }
    }

    public record MultiLineString(String type, List<List<List<Double>>> coordinates) {
        public static MultiLineString of(List<List<Point>> lines) {
            return new MultiLineString(
                    "MultiLineString", lines.stream().map(GeoJson::toPositions).toList());
        }
    }

    private GeoJson() {}

    private static Point toPoint(String field, @Nullable List<Double> position) {
        if (position == null || position.size() < 2 || position.stream().anyMatch(Objects::isNull)) {
            throw new InvalidField(field, "must have positions of the form [longitude, latitude]");
        }
        return new Point(position.get(1), position.get(0));
    }

    private static List<List<Double>> toPositions(List<Point> line) {
        return line.stream()
                .map(point -> List.of(round(point.lon()), round(point.lat())))
                .toList();
    }

    /** To about ten centimetres, which halves the size of a layer. */
    private static double round(double degrees) {
        return Math.round(degrees * 1e6) / 1e6;
    }
}
