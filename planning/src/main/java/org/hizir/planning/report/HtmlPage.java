package org.hizir.planning.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.hizir.base.table.Table;
import org.jspecify.annotations.Nullable;

/** One HTML file that needs nothing else. */
final class HtmlPage {
    private static final int MOST_ROWS = 2000;
    private static final int ROWS_SHOWN_OPEN = 60;
    private static final String STYLE = """
            body{font:14px/1.45 system-ui,sans-serif;color:#1b2129;max-width:1100px;margin:24px auto;padding:0 16px}
            figure{margin:16px 0;max-width:760px}figcaption{color:#59626e}svg{fill:#1b2129;font-size:12px}.link{stroke:#b7bec8;stroke-width:.6}
            summary{font-weight:600;margin:14px 0 4px;cursor:pointer}details{overflow-x:auto}table{border-collapse:collapse}
            th,td{border-bottom:1px solid #dde1e6;padding:3px 8px;text-align:left}td{font-variant-numeric:tabular-nums}""";

    private HtmlPage() {}

    static String write(String title, List<String> drawings, List<Table> tables) {
        return format(
                "<!doctype html><html lang='en'><meta charset='utf-8'><meta name='viewport' content='width=device-width'><title>%s</title><style>%s</style><h1>%1$s</h1>%s%s</html>%n",
                escape(title),
                STYLE,
                String.join("\n", drawings),
                tables.stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(HtmlPage::write)
                        .collect(joining("\n")));
    }

    private static String write(Table table) {
        return format(
                "<details%s><summary>%s</summary><table>%s%s</table>%s</details>",
                table.rows().size() <= ROWS_SHOWN_OPEN ? " open" : "",
                escape(table.name()),
                writeRow(
                        "th",
                        table.columns().stream()
                                .map(column -> column.replace('_', ' '))
                                .toList()),
                table.rows().stream()
                        .limit(MOST_ROWS)
                        .map(row -> writeRow("td", row))
                        .collect(joining("\n")),
                table.rows().size() > MOST_ROWS
                        ? "<p>The workbook has all " + table.rows().size() + " rows.</p>"
                        : "");
    }

    private static String writeRow(String tag, List<? extends @Nullable Object> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + escape(Table.show(cell)))
                .collect(joining("", "<tr>", ""));
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("'", "&#39;")
                .replace("\"", "&quot;");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
