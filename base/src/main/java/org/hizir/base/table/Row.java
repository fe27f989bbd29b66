package org.hizir.base.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.base.Point;
import org.hizir.base.Turkish;

/** One row of a table. Its errors name the row as a spreadsheet numbers it, and the column as the file heads it. */
public final class Row {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}([.,]0{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([., ]\\d{3}){1,2}");

    private static final Pattern MONEY = Pattern.compile("(?<whole>" + GROUPED + ")(?<part>[.,]\\d{1,2})?");

    /** A spreadsheet's way of showing a long number, once it has dropped the last digits. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    private static final Pattern FAILED_FORMULA = Pattern.compile("#(N/A|YOK|[\\p{Lu}/0]+[!?]|#{3,})");

    private final Layout layout;
    private final int number;
    private final List<String> cells;

    Row(Layout layout, int number, List<String> cells) {
        this.layout = layout;
        this.number = number;
        this.cells = cells;
    }

    public int number() {
        return number;
    }

    /** Whether the file has this column at all. */
    public boolean has(Column column) {
        return layout.has(column);
    }

    public Optional<String> findText(Column column) {
        String cell = layout.pick(column, cells);
        if (cell.equals(WorkbookGrids.UNCALCULATED)) {
            throw problem(column, "is a formula that was never worked out. Open the file in a spreadsheet and save it");
        }
        if (FAILED_FORMULA.matcher(cell).matches()) {
            throw problem(column, "'" + cell + "' is a spreadsheet's error, not a value");
        }
        if (cell.indexOf('\uFFFD') >= 0) {
            throw problem(
                    column,
                    "'" + cell + "' has lost a letter to a wrong encoding. Save the original again, as XLSX or UTF-8");
        }
        return cell.isEmpty() ? Optional.empty() : Optional.of(cell);
    }

    /** A code, a phone number or a tag, exactly as written. */
    public String getIdentifier(Column column) {
        String cell = getText(column);
        if (ROUNDED.matcher(cell).matches()) {
            throw problem(
                    column,
                    "'" + cell
                            + "' was rounded by a spreadsheet that took it for a number. Format the column as text, and enter it again");
        }
        return cell;
    }

    public String getText(Column column) {
        return findText(column).orElseThrow(() -> problem(column, "is empty, and needs a value"));
    }

    /** A number with a decimal point or a decimal comma. */
    public double getDecimal(Column column) {
        String cell = getText(column).replace('−', '-').replaceFirst("°$", "");
        if (!DECIMAL.matcher(cell).matches()) {
            throw problem(column, "'" + cell + "' is not a number");
        }
        return Double.parseDouble(cell.replace(',', '.'));
    }

    /** A number exactly as it is written, for sums that must be exact. A percent sign on either side is passed over. */
    public BigDecimal getExact(Column column) {
        return readExact(column, getText(column));
    }

    /** Reads a number from a part of the column's cell, such as one end of a range. */
    public BigDecimal readExact(Column column, String part) {
        String digits = part.replace('−', '-').replace("%", "").strip();
        if (!DECIMAL.matcher(digits).matches() || digits.length() > 40 || digits.matches(".*[eE][-+]?\\d{3,}")) {
            throw problem(column, "'" + getText(column) + "' is not a number");
        }
        return new BigDecimal(digits.replace(',', '.'));
    }

    /** A sum of money. As it has at most two decimals, {@code 16.250} and {@code 16,250.00} are thousands. */
    public BigDecimal getMoney(Column column) {
        Matcher money = MONEY.matcher(getText(column));
        return money.matches()
                ? readExact(
                        column,
                        money.group("whole").replaceAll("\\D", "") + requireNonNullElse(money.group("part"), ""))
                : getExact(column);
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
        if (Math.min(north, east) >= Axes.GRID_METERS) {
            throw problem(lat, Axes.explainGrid(getText(lat), north, getText(lon), east));
        }
        if (!Point.isLatitude(north)) {
            throw problem(lat, "'" + getText(lat) + "' is not a latitude between -90 and 90");
        }
        if (!Point.isLongitude(east)) {
            throw problem(lon, "'" + getText(lon) + "' is not a longitude between -180 and 180");
        }
        if (north == 0 && east == 0) {
            throw problem(lat, "0, 0 stands for a missing place. Fill in the real one");
        }
        Point point = new Point(north, east);
        Bounds home = layout.home();
        if (home.containsOnlySwapped(point) || (!home.contains(point) && Bounds.TURKEY.containsOnlySwapped(point))) {
            throw problem(
                    lat,
                    "latitude " + getText(lat) + " and longitude " + getText(lon)
                            + " seem to be swapped: they are far away as given, and near by the other way round. Swap the two columns");
        }
        return point;
    }

    public LocalDate getDate(Column column) {
        return readDate(column).date();
    }

    /** A moment, on the clocks of {@code zone} unless it names its own offset. A date alone is its midnight. */
    public Instant getTime(Column column, ZoneId zone) {
        Dates.Written written = readDate(column);
        return written.date()
                .atTime(requireNonNullElse(written.time(), LocalTime.MIDNIGHT))
                .atZone(requireNonNullElse(written.offset(), zone))
                .toInstant();
    }

    private Dates.Written readDate(Column column) {
        String cell = getText(column);
        try {
            return Dates.read(cell, layout.getDateOrder(column));
        } catch (BadInputException fault) {
            throw problem(column, "'" + cell + "' " + fault.getMessage());
        }
    }

    public BadInputException problem(Column column, String what) {
        return new BadInputException(
                layout.source() + ", row " + number + ", column " + layout.getHeading(column) + ": " + what);
    }
}
