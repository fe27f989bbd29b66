package org.hizir.maps.town;

import java.util.BitSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** Which ground is taken, in squares of two metres, so that nothing is built on a road or on anything else. */
final class Ground {
    private static final double CELL_METERS = 2;
    private static final int CELLS_ACROSS = 1 << 12;

    private final BitSet taken = new BitSet(CELLS_ACROSS * CELLS_ACROSS);

    void pave(LineString road, double halfWidthMeters) {
        for (int i = 1; i < road.getNumPoints(); i++) {
            Vector2D from = new Vector2D(road.getCoordinateN(i - 1));
            Vector2D to = new Vector2D(road.getCoordinateN(i));
            take(Plane.rectangle(
                    from.average(to),
                    to.subtract(from).normalize(),
                    from.distance(to) + CELL_METERS,
                    2 * halfWidthMeters));
        }
    }

    void take(Polygon shape) {
        visitRows(shape, (from, to) -> {
            taken.set(from, to);
            return true;
        });
    }

    boolean isFree(Polygon shape) {
        return visitRows(shape, (from, to) -> taken.get(from, to).isEmpty());
    }

    private interface RowVisitor {
        boolean goesOnAfter(int fromCell, int toCell);
    }

    /** Visits the cells between the shape's sides in each row, and tells whether it got to the end. */
    private static boolean visitRows(Polygon shape, RowVisitor visitor) {
        Coordinate[] ring = shape.getExteriorRing().getCoordinates();
        Envelope box = shape.getEnvelopeInternal();
        for (double y = Math.ceil(box.getMinY() / CELL_METERS) * CELL_METERS; y < box.getMaxY(); y += CELL_METERS) {
            double west = box.getMaxX();
            double east = box.getMinX();
            for (int i = 1; i < ring.length; i++) {
                Coordinate a = ring[i - 1];
                Coordinate b = ring[i];
                if ((a.y <= y) != (b.y <= y)) {
                    double x = a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
                    west = Math.min(west, x);
                    east = Math.max(east, x);
                }
            }
            int row = cellOf(y) * CELLS_ACROSS;
            if (west <= east && !visitor.goesOnAfter(row + cellOf(west), row + cellOf(east) + 1)) {
                return false;
            }
        }
        return true;
    }

    private static int cellOf(double meters) {
        return (int) Math.round(meters / CELL_METERS) + CELLS_ACROSS / 2;
    }
}
