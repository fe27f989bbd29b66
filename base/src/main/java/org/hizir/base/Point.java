package org.hizir.base;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

/** A point on the earth, in WGS 84 degrees. */
public record Point(double lat, double lon) {
    public static final double EARTH_RADIUS_METERS = 6_371_000;

    public Point {
        if (!isLatitude(lat)) {
            throw new BadInputException("lat must be between -90 and 90, not " + lat);
        }
        if (!isLongitude(lon)) {
            throw new BadInputException("lon must be between -180 and 180, not " + lon);
        }
    }

    public static boolean isLatitude(double degrees) {
        return Math.abs(degrees) <= 90;
    }

    public static boolean isLongitude(double degrees) {
        return Math.abs(degrees) <= 180;
    }

    /** Reads {@code LAT,LON}. */
    public static Point parse(String text) {
        String[] parts = text.split(",", -1);
        try {
            if (parts.length == 2) {
                return new Point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
            }
        } catch (NumberFormatException notANumber) {
            throw notAPoint(text);
        }
        throw notAPoint(text);
    }

    private static BadInputException notAPoint(String text) {
        return new BadInputException("'" + text + "' is not a point. Write it as LAT,LON, such as 40.9846,29.0244");
    }

    /** The great-circle distance, by the haversine formula. */
    public double metersTo(Point other) {
        double north = sin(toRadians(other.lat - lat) / 2);
        double east = sin(toRadians(other.lon - lon) / 2);
        double h = north * north + cos(toRadians(lat)) * cos(toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_METERS * asin(sqrt(Math.min(1, h)));
    }

    /** The direction in which to set off, in degrees clockwise from north: at least 0 and under 360. */
    public double bearingTo(Point other) {
        double east = toRadians(other.lon - lon);
        double from = toRadians(lat);
        double to = toRadians(other.lat);
        double degrees = toDegrees(atan2(sin(east) * cos(to), cos(from) * sin(to) - sin(from) * cos(to) * cos(east)));
        return (degrees + 360) % 360;
    }

    /** The point a share (0 to 1) of the way to another. Meant for the length of a street, not of an ocean. */
    public Point towards(Point other, double share) {
        return new Point(lat + (other.lat - lat) * share, lon + (other.lon - lon) * share);
    }
}
