package org.hizir.server.records.reports;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hizir.base.table.CsvWriter;
import org.hizir.base.table.XlsxWriter;
import org.hizir.server.core.api.Download;
import org.jspecify.annotations.Nullable;

/** A table to be downloaded. {@code rows} hands each row to its consumer, so that none need be held. */
public record Export(String name, List<String> headings, Consumer<Consumer<List<@Nullable Object>>> rows) {
    public enum Format {
        csv,
        xlsx
    }

    /** {@code headings} has spaces between them. */
    public static <T> Export of(
            String name, String headings, List<T> items, Function<T, List<@Nullable Object>> cells) {
        return new Export(
                name,
                List.of(headings.split(" ", -1)),
                out -> items.stream().map(cells).forEach(out));
    }

    public static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    /** A failure leaves the file unclosed on purpose: closing it would make it look whole. */
    public void send(Format format, Span span, ZoneId zone, HttpServletResponse response) throws IOException {
        String fileName = name + "_" + span.firstDay(zone) + "_" + span.lastDay(zone) + "." + format;
        if (format == Format.csv) {
            Writer out = Download.startCsv(response, fileName);
            CsvWriter.writeRow(out, headings);
            rows.accept(row -> CsvWriter.writeRow(
                    out, row.stream().map(cell -> toText(cell, zone)).toList()));
            out.close();
        } else {
            var out = new XlsxWriter(Download.start(response, Download.XLSX, fileName), name, headings);
            rows.accept(row -> out.writeRow(row.stream()
                    .<@Nullable Object>map(
                            cell -> cell instanceof Instant time ? LocalDateTime.ofInstant(time, zone) : cell)
                    .toList()));
            out.close();
        }
    }

    private static String toText(@Nullable Object cell, ZoneId zone) {
        return cell instanceof Instant time
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone))
                : Objects.toString(cell, "");
    }
}
