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

    private record Header(Grid grid, int index, Map<Column, List<Integer>> matches) {}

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
                .max(Comparator.comparingInt(found -> found.matches().size()))
                .orElseThrow();
        requireColumns(source, header, columns);
        List<List<String>> lines = header.grid().rows();
        boolean endsMidLine = !text.endsWith("\n") && !text.endsWith("\r");
        if (endsMidLine
                && header.grid().fault() == null
                && lines.get(lines.size() - 1).size()
                        < lines.get(header.index()).size()) {
            throw new BadInputException(
                    source + ", row " + lines.size() + ": the file ends in the middle of this row. It may be cut off");
        }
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
            Map<Column, List<Integer>> matches = new HashMap<>();
            List<String> cells = grid.rows().get(index);
            for (int position = 0; position < cells.size(); position++) {
                for (Column column : columns) {
                    if (column.isHeaded(cells.get(position))) {
                        matches.computeIfAbsent(column, first -> new ArrayList<>())
                                .add(position);
                    }
                }
            }
            if (matches.size() > best.matches().size()) {
                best = new Header(grid, index, matches);
            }
        }
        return best;
    }

    private static void requireColumns(String source, Header header, List<Column> columns) {
        String missing = columns.stream()
                .filter(column -> column.required() && !header.matches().containsKey(column))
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
        Map<Column, Integer> positions = new HashMap<>();
        header.matches().forEach((column, matches) -> positions.put(column, choose(source, column, matches, headings)));
        List<Row> rows = new ArrayList<>();
        for (int index = header.index() + 1; index < lines.size(); index++) {
            List<String> cells = lines.get(index);
            if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new BadInputException(source + ", row " + (index + 1)
                        + ": more cells than the header has. Put a cell that holds the separator in quotation marks");
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                rows.add(new Row(source, index + 1, pick(positions, headings), pick(positions, cells)));
            }
        }
        return rows;
    }

    /** Open-data portals add their own row numbers as {@code _id}, so that counts only where there is no other id. */
    private static int choose(String source, Column column, List<Integer> matches, List<String> headings) {
        List<Integer> own = matches.stream()
                .filter(at -> matches.size() == 1 || !headings.get(at).startsWith("_"))
                .toList();
        if (own.size() != 1) {
            throw new BadInputException(source + ": the columns "
                    + matches.stream().map(headings::get).collect(joining(" and ")) + " could each be the "
                    + column.name() + ". Remove or rename one");
        }
        return own.get(0);
    }

    private static Map<Column, String> pick(Map<Column, Integer> positions, List<String> cells) {
        Map<Column, String> picked = new HashMap<>();
        positions.forEach((column, at) -> picked.put(column, at < cells.size() ? cells.get(at) : ""));
        return picked;
    }
}
