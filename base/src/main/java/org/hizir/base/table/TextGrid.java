package org.hizir.base.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits a text table by whichever of the usual separators makes most of its header. */
final class TextGrid {
    private TextGrid() {}

    static Grid read(String source, byte[] bytes, List<Column> columns) {
        String text = TextDecoder.decode(source, bytes);
        char separator = Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingInt(tried -> {
                    Header header = Header.find(split(source, text, tried, Header.SEARCH_ROWS), columns);
                    return header.countMatches() * 1000 + header.headings().size();
                }))
                .orElseThrow();
        Grid.requireRoom(
                source,
                text.chars()
                        .filter(letter -> letter == separator || letter == '\n' || letter == '\r')
                        .count());
        Grid grid = split(source, text, separator, Integer.MAX_VALUE);
        List<List<String>> rows = grid.rows();
        boolean endsMidRow = !rows.isEmpty()
                && !text.endsWith("\n")
                && !text.endsWith("\r")
                && rows.get(rows.size() - 1).size()
                        < Header.find(grid, columns).headings().size();
        return grid.fault() == null && endsMidRow
                ? new Grid(
                        source,
                        rows.subList(0, rows.size() - 1),
                        "the file ends in the middle of this row. It may be cut off")
                : grid;
    }

    private static Grid split(String source, String text, char separator, int maxRows) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            parser.stream()
                    .limit(maxRows)
                    .forEach(record -> rows.add(record.stream().map(Grid::clean).toList()));
            return new Grid(source, rows, null);
        } catch (IOException | UncheckedIOException e) {
            return new Grid(source, rows, "a quotation mark is never closed. The file may be cut off");
        }
    }
}
