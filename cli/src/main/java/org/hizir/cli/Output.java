package org.hizir.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.table.CsvWriter;
import org.hizir.base.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.json.JsonMapper;

/** The {@code --format} option, and the printing of rows in the chosen form. */
public final class Output {
    enum Format {
        table,
        csv,
        json
    }

    @Option(names = "--format", description = "One of ${COMPLETION-CANDIDATES}. JSON is one object per line.")
    Format format = Format.table;

    /** Prints rows whose cells are text, numbers, booleans or null, in the order of {@code columns}. */
    public void print(PrintWriter out, List<String> columns, List<? extends List<? extends @Nullable Object>> rows) {
        switch (format) {
            case table -> printAligned(out, asText(columns, rows));
            case csv -> asText(columns, rows).forEach(line -> CsvWriter.writeRow(out, line));
            case json -> rows.forEach(row -> printJson(out, named(columns, row)));
        }
        out.flush();
    }

    static void printJson(PrintWriter out, Object value) {
        out.println(JsonMapper.shared().writeValueAsString(value));
    }

    private static Map<String, @Nullable Object> named(List<String> columns, List<? extends @Nullable Object> row) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            object.put(columns.get(i), row.get(i));
        }
        return object;
    }

    private static List<List<String>> asText(
            List<String> columns, List<? extends List<? extends @Nullable Object>> rows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns);
        rows.forEach(row -> lines.add(row.stream().map(Table::show).toList()));
        return lines;
    }

    private static void printAligned(PrintWriter out, List<List<String>> lines) {
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], line.get(i).length());
            }
        }
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                // A cell must not break the row, or send the terminal an escape sequence.
                String cell = line.get(i).replaceAll("\\p{Cntrl}", " ");
                text.append(cell).append(" ".repeat(widths[i] - cell.length() + 2));
            }
            out.println(text.toString().stripTrailing());
        }
    }
}
