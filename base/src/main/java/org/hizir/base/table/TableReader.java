package org.hizir.base.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hizir.base.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads a table as people save it. Titles above the header, empty rows and unknown columns are passed over. */
public final class TableReader {
    private static final int HEADER_SEARCH_ROWS = 50;

    /** The file's cells under one separator, as far as they could be read. */
    private record Grid(List<List<String>> rows, @Nullable String fault) {}

    private record Header(Grid grid, int index, Map<Column, Integer> positions) {}

    private TableReader() {}

    public static List<Row> read(Path file, List<Column> columns) {
        return read(file.toString(), readBytes(file), columns);
    }

    public static byte[] readBytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read. Check that the file exists and is yours to open", e);
        }
    }

    /** Reads the rows below the header. {@code source} is what error messages call the file. */
    public static List<Row> read(String source, byte[] bytes, List<Column> columns) {
        String text = TextDecoder.decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(source + " is not a text table. Save it as CSV");
        }
        Header header = Stream.of(',', ';', '\t', '|')
                .map(separator -> findHeader(split(text, separator), columns))
                .max(Comparator.comparingInt(found -> found.positions().size()))
                .orElseThrow();
        requireColumns(source, header, columns);
        return listRows(source, header);
    }

    private static Grid split(String text, char separator) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                rows.add(record.stream().map(TableReader::clean).toList());
            }
            return new Grid(rows, null);
        } catch (IOException | UncheckedIOException e) {
            return new Grid(rows, "a quotation mark is never closed. The file may be cut off");
        }
    }

    private static String clean(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .strip();
    }

    private static Header findHeader(Grid grid, List<Column> columns) {
        Header best = new Header(grid, 0, Map.of());
        for (int index = 0; index < Math.min(grid.rows().size(), HEADER_SEARCH_ROWS); index++) {
            Map<Column, Integer> positions = new HashMap<>();
            List<String> cells = grid.rows().get(index);
            for (int position = 0; position < cells.size(); position++) {
                for (Column column : columns) {
                    if (column.isHeaded(cells.get(position))) {
                        positions.putIfAbsent(column, position);
                    }
                }
            }
            if (positions.size() > best.positions().size()) {
                best = new Header(grid, index, positions);
            }
        }
        return best;
    }

    private static void requireColumns(String source, Header header, List<Column> columns) {
        String missing = columns.stream()
                .filter(column -> column.required() && !header.positions().containsKey(column))
                .map(Column::name)
                .collect(joining(", "));
        if (!missing.isEmpty()) {
            throw new BadInputException(source + " has no column headed " + missing + ". Add it to the header row");
        }
    }

    private static List<Row> listRows(String source, Header header) {
        List<List<String>> lines = header.grid().rows();
        if (header.grid().fault() != null) {
            throw new BadInputException(source + ", row " + (lines.size() + 1) + ": "
                    + header.grid().fault());
        }
        List<String> headings = lines.get(header.index());
        List<Row> rows = new ArrayList<>();
        for (int index = header.index() + 1; index < lines.size(); index++) {
            List<String> cells = lines.get(index);
            if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(source + ", row " + (index + 1)
                        + ": more cells than the header has. Put a cell that holds the separator in quotation marks");
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                rows.add(new Row(source, index + 1, pick(header, headings), pick(header, cells)));
            }
        }
        return rows;
    }

    private static Map<Column, String> pick(Header header, List<String> cells) {
        Map<Column, String> picked = new HashMap<>();
        header.positions().forEach((column, at) -> picked.put(column, at < cells.size() ? cells.get(at) : ""));
        return picked;
    }
}
