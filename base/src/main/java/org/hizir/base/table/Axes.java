package org.hizir.base.table;

import java.util.List;
import java.util.Optional;
import org.hizir.base.Bounds;
import org.hizir.base.Point;

/** Words the error for coordinates that are not latitude and longitude, such as a surveyor's metres or swapped columns. */
final class Axes {
    private static final Column X = Column.required("X");
    private static final Column Y = Column.required("Y");

    /** No angle is this large, and no point of Turkey's grids is nearer to their origin. */
    static final double GRID_METERS = 10_000;

    private Axes() {}

    /** Turkey lies four million metres north of the equator, and less than one million east of a zone's edge. */
    static String explainGrid(String firstName, double first, String secondName, double second) {
        return "these are metres on a map grid, not degrees: " + (first > second ? firstName : secondName)
                + " is the northing and " + (first > second ? secondName : firstName)
                + " the easting. Convert them to WGS 84 latitude and longitude";
    }

    /** X is east to a GIS and north to a Turkish surveyor, so columns of these names are never taken on trust. */
    static Optional<String> explainXAndY(Grid grid, Bounds home) {
        Header header = Header.find(grid, List.of(X, Y));
        if (header.countMatches() < 2) {
            return Optional.empty();
        }
        return TableReader.listRows(header, home).stream().findFirst().map(row -> {
            double x = row.getDecimal(X);
            double y = row.getDecimal(Y);
            String values =
                    "It has X " + row.getText(X) + " and Y " + row.getText(Y) + " in row " + row.number() + "; ";
            if (Math.max(x, y) >= GRID_METERS) {
                return values + explainGrid("X", x, "Y", y);
            }
            boolean xIsNorth = Point.isLatitude(x) && Point.isLongitude(y) && home.contains(new Point(x, y));
            return values + "X is north to a surveyor and east to a GIS, and here it seems to be "
                    + (xIsNorth ? "north" : "east") + ". Head the two columns lat and lon (Enlem, Boylam)";
        });
    }
}
