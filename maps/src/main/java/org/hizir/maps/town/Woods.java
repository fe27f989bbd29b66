package org.hizir.maps.town;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.hizir.maps.features.LineJoiner;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** Woods grow where a rough random field is above zero: here and there in the country, and never in the town. */
final class Woods {
    private static final int CELL_METERS = 60;
    private static final int CELLS_EAST = 110;
    private static final int CELLS_NORTH = 80;
    private static final double MIN_SQUARE_METERS = 15_000;

    private final ToDoubleFunction<Vector2D> remoteness;
    private final Noise hills;
    private final Noise folds;
    private final Noise clumps;

    Woods(ToDoubleFunction<Vector2D> remoteness, Random random) {
        this.remoteness = remoteness;
        hills = new Noise(random, 3_300);
        folds = new Noise(random, 1_150);
        clumps = new Noise(random, 390);
    }

    boolean covers(Vector2D point) {
        return density(point) > 0;
    }

    private double density(Vector2D point) {
        double fromTown = Math.min(0, remoteness.applyAsDouble(point) - 1.2);
        double toRim = Math.min(
                CELLS_EAST - Math.abs(point.getX()) / CELL_METERS, CELLS_NORTH - Math.abs(point.getY()) / CELL_METERS);
        return hills.at(point)
                + 0.75 * folds.at(point)
                + 0.3 * clumps.at(point)
                - 0.45
                + 8 * fromTown
                + Math.min(0, toRim / 5 - 3);
    }

    /** Traces the field's zero line by marching squares. Clearings are left out. */
    List<Polygon> list() {
        double[][] field = new double[2 * CELLS_NORTH + 1][2 * CELLS_EAST + 1];
        for (int row = 0; row < field.length; row++) {
            for (int column = 0; column < field[row].length; column++) {
                field[row][column] = density(at(row, column));
            }
        }
        List<LineString> edges = new ArrayList<>();
        for (int row = 1; row < field.length; row++) {
            for (int column = 1; column < field[row].length; column++) {
                List<Vector2D> crossings = new ArrayList<>(0);
                addCrossing(field, row - 1, column - 1, row - 1, column, crossings);
                addCrossing(field, row - 1, column, row, column, crossings);
                addCrossing(field, row, column - 1, row, column, crossings);
                addCrossing(field, row - 1, column - 1, row, column - 1, crossings);
                for (int i = 0; i < crossings.size(); i += 2) {
                    edges.add(Plane.line(crossings.subList(i, i + 2)));
                }
            }
        }
        return Plane.listFaces(LineJoiner.join(edges)).stream()
                .filter(face -> face.getArea() > MIN_SQUARE_METERS
                        && covers(new Vector2D(face.getInteriorPoint().getCoordinate())))
                .toList();
    }

    private static void addCrossing(
            double[][] field, int row, int column, int toRow, int toColumn, List<Vector2D> crossings) {
        double from = field[row][column];
        double to = field[toRow][toColumn];
        if ((from > 0) != (to > 0)) {
            crossings.add(at(toRow, toColumn).weightedSum(at(row, column), from / (from - to)));
        }
    }

    private static Vector2D at(int row, int column) {
        return new Vector2D((double) (column - CELLS_EAST) * CELL_METERS, (double) (row - CELLS_NORTH) * CELL_METERS);
    }
}
