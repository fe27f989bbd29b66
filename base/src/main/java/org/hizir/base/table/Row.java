package org.hizir.base.table;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.base.Turkish;

/** One row of a table. Its errors name the row as a spreadsheet numbers it, and the column as the file heads it. */
public final class Row {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}([.,]0{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([., ]\\d{3}){1,2}");

    private final String source;
    private final int number;
    private final Map<Column, String> headings;
    private final Map<Column, String> cells;

    Row(String source, int number, Map<Column, String> headings, Map<Column, String> cells) {
        this.source = source;
        this.number = number;
        this.headings = headings;
        this.cells = cells;
    }

    public int number() {
        return number;
    }

    /** Whether the file has this column at all. */
    public boolean has(Column column) {
        return headings.containsKey(column);
    }

    public Optional<String> findText(Column column) {
        return Optional.ofNullable(cells.get(column)).filter(cell -> !cell.isEmpty());
    }

    public String getText(Column column) {
        return findText(column).orElseThrow(() -> problem(column, "is empty, and needs a value"));
    }

    /** A number with a decimal point or a decimal comma. */
    public double getDecimal(Column column) {
        String cell = getText(column).replace('−', '-');
        if (!DECIMAL.matcher(cell).matches()) {
            throw problem(column, "'" + cell + "' is not a number");
        }
        return Double.parseDouble(cell.replace(',', '.'));
    }

    /** A whole number, zero or more. As it has no fraction, {@code 1.250} can only be a thousand and more. */
    public Optional<Integer> findCount(Column column) {
        return findText(column).map(cell -> {
            if (GROUPED.matcher(cell).matches()) {
                return Integer.valueOf(cell.replaceAll("\\D", ""));
            }
            if (WHOLE.matcher(cell).matches()) {
                return Integer.valueOf(cell.replaceAll("[.,].*", ""));
            }
            throw problem(column, "'" + cell + "' is not a whole number of zero or more");
        });
    }

    public Optional<Boolean> findYesOrNo(Column column) {
        return findText(column).map(cell -> switch (Turkish.fold(cell)) {
            case "yes", "y", "true", "1", "var", "evet", "e", "dogru" -> true;
            case "no", "n", "false", "0", "yok", "hayir", "h", "yanlis" -> false;
            default -> throw problem(column, "'" + cell + "' is neither yes nor no (Var or Yok)");
        });
    }

    public Point getPoint(Column lat, Column lon) {
        double north = getDecimal(lat);
        double east = getDecimal(lon);
        if (!Point.isLatitude(north)) {
            throw problem(lat, "'" + getText(lat) + "' is not a latitude between -90 and 90");
        }
        if (!Point.isLongitude(east)) {
            throw problem(lon, "'" + getText(lon) + "' is not a longitude between -180 and 180");
        }
        if (north == 0 && east == 0) {
            throw problem(lat, "0, 0 stands for a missing place. Fill in the real one");
        }
        return new Point(north, east);
    }

    public BadInputException problem(Column column, String what) {
        String heading = headings.getOrDefault(column, column.name());
        return new BadInputException(source + ", row " + number + ", column " + heading + ": " + what);
    }
}
