package org.hizir.base.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.base.Turkish;

/**
 * Reads a CSV, TSV or XLSX table as people save it. Titles above the header, empty rows and unknown columns are passed
 * over.
 */
public final class TableReader {
    private static final Pattern TOTAL = Pattern.compile("((genel|ara) )?toplam:?|(grand |sub)?total:?");

    private TableReader() {}

    public static List<Row> read(Path file, List<Column> columns) {
        return read(file.toString(), readBytes(file), columns, Bounds.TURKEY);
    }

    public static byte[] readBytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read. Check that the file exists and is yours to open", e);
        }
    }

    /**
     * Reads the rows below the header.
     *
     * @param source what error messages call the file
     * @param home where its points are expected, which is how swapped axes show
     */
    public static List<Row> read(String source, byte[] bytes, List<Column> columns, Bounds home) {
        return read(
                source,
                WorkbookGrids.isWorkbook(bytes)
                        ? List.copyOf(WorkbookGrids.read(source, bytes).values())
                        : List.of(TextGrid.read(source, bytes, columns)),
                columns,
                home);
    }

    /** The visible sheets of a workbook by name, or none if the file is no workbook. */
    public static Map<String, TableSource> listSheets(String source, byte[] bytes, Bounds home) {
        Map<String, TableSource> sheets = new LinkedHashMap<>();
        if (WorkbookGrids.isWorkbook(bytes)) {
            WorkbookGrids.read(source, bytes)
                    .forEach((name, grid) -> sheets.put(name, columns -> read(source, List.of(grid), columns, home)));
        }
        return sheets;
    }

    private static List<Row> read(String source, List<Grid> grids, List<Column> columns, Bounds home) {
        List<Header> headers =
                grids.stream().map(grid -> Header.find(grid, columns)).toList();
        List<Header> whole = headers.stream()
                .filter(header -> header.listMissing(columns).isEmpty())
                .toList();
        if (whole.size() > 1) {
            throw new BadInputException(
                    whole.stream().map(header -> header.grid().source()).collect(joining(" and "))
                            + " could each be the table. Hide or remove all sheets but one");
        }
        if (whole.isEmpty()) {
            Header nearest = headers.stream()
                    .max(Comparator.comparingInt(Header::countMatches))
                    .orElseThrow(() -> new BadInputException(source + " has no visible sheet"));
            throw lacking(nearest, nearest.listMissing(columns), home);
        }
        return listRows(whole.get(0), home);
    }

    private static BadInputException lacking(Header header, List<Column> missing, Bounds home) {
        Optional<String> axes =
                missing.contains(Column.LAT) ? Axes.explainXAndY(header.grid(), home) : Optional.empty();
        return new BadInputException(header.grid().source() + " has no column headed "
                + missing.stream().map(Column::name).collect(joining(", ")) + ". "
                + axes.orElse("Add it to the header row"));
    }

    static List<Row> listRows(Header header, Bounds home) {
        Grid grid = header.grid();
        List<List<String>> lines = grid.rows();
        if (grid.fault() != null) {
            throw new BadInputException(grid.source() + ", row " + (lines.size() + 1) + ": " + grid.fault());
        }
        List<String> headings = header.headings();
        var layout = new Layout(header, home);
        List<Row> rows = new ArrayList<>();
        for (int index = header.index() + 1; index < lines.size(); index++) {
            List<String> cells = lines.get(index);
            if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(
                        grid.source() + ", row " + (index + 1)
                                + ": more cells than the header has. Give each column a heading, and put a cell that holds the separator in quotation marks");
            }
            // A printed list repeats its header on each page, and some have it in two languages.
            if (!cells.stream().allMatch(String::isEmpty) && !layout.isHeader(cells) && !isTotal(cells)) {
                rows.add(new Row(layout, index + 1, cells));
            }
        }
        return rows;
    }

    private static boolean isTotal(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .map(Turkish::fold)
                .anyMatch(TOTAL.asMatchPredicate());
    }
}
