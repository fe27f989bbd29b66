package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A named table to be shown or written. Its cells are text, numbers, booleans, local times or null. */
public record Table(String name, List<String> columns, List<? extends List<? extends @Nullable Object>> rows) {
    /** A row for each item. {@code columns} are separated by commas. */
    public static <T> Table of(
            String name, String columns, List<T> items, Function<T, List<? extends @Nullable Object>> cells) {
        return new Table(
                name, List.of(columns.split(",", -1)), items.stream().map(cells).toList());
    }

    public byte[] toCsv() {
        StringBuilder text = new StringBuilder();
        CsvWriter.writeRow(text, columns);
        rows.forEach(
                row -> CsvWriter.writeRow(text, row.stream().map(Table::show).toList()));
        return text.toString().getBytes(UTF_8);
    }

    /** Numbers have a decimal point and no exponent. A {@link BigDecimal} keeps the decimals that it was given. */
    public static String show(@Nullable Object cell) {
        if (cell instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return cell == null ? "" : cell.toString();
    }
}
