package org.hizir.base;

/** A box of latitudes and longitudes. */
public record Bounds(double south, double west, double north, double east) {
    public static final Bounds TURKEY = new Bounds(35.8, 25.6, 42.2, 44.9);

    public boolean contains(Point point) {
        return contains(point.lat(), point.lon());
    }

    private boolean contains(double lat, double lon) {
        return lat >= south && lat <= north && lon >= west && lon <= east;
    }

    /** Whether the point is outside, and would be inside with its latitude and longitude the other way round. */
    public boolean containsOnlySwapped(Point point) {
        return !contains(point) && contains(point.lon(), point.lat());
    }
}
