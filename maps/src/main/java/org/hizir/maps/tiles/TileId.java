package org.hizir.maps.tiles;

import java.util.List;
import java.util.stream.IntStream;
import org.hizir.base.Point;
import org.locationtech.jts.geom.Envelope;

/** A square of the Web Mercator grid. Columns count from the west and rows from the north. */
record TileId(int z, int x, int y) {
    static final TileId WORLD = new TileId(0, 0, 0);

    /** Figures reach this share of a tile past its edge, so that wide lines show no seam. */
    private static final double MARGIN = 1 / 64.0;

    List<TileId> listChildren() {
        return IntStream.range(0, 4)
                .mapToObj(i -> new TileId(z + 1, 2 * x + i / 2, 2 * y + i % 2))
                .toList();
    }

    long key() {
        return ((long) z << 48) | ((long) x << 24) | y;
    }

    Envelope boundsWithMargin() {
        return new Envelope(lonOf(x - MARGIN), lonOf(x + 1 + MARGIN), latOf(y - MARGIN), latOf(y + 1 + MARGIN));
    }

    /** How far across the tile a longitude lies: 0 at its left edge and 1 at its right. */
    double across(double lon) {
        return (lon / 360 + 0.5) * (1 << z) - x;
    }

    /** How far down the tile a latitude lies: 0 at its top and 1 at its bottom. */
    double down(double lat) {
        return (0.5 - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2)) / (2 * Math.PI)) * (1 << z) - y;
    }

    Point pointAt(double across, double down) {
        return new Point(latOf(y + down), Math.max(-180, Math.min(180, lonOf(x + across))));
    }

    private double lonOf(double column) {
        return (column / (1 << z) - 0.5) * 360;
    }

    private double latOf(double row) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * row / (1 << z)))));
    }
}
