package org.hizir.server.operations.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.base.table.TableReader;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;

/** A file whose rows have all been understood, ready to be shown or saved. */
public final class ParsedTable<T> {
    private record Line<T>(Row row, T item) {}

    private final ImportKind kind;
    private final TableForm<T> form;
    private final List<Line<T>> lines = new ArrayList<>();

    private ParsedTable(ImportKind kind, TableForm<T> form) {
        this.kind = kind;
        this.form = form;
    }

    static <T> ParsedTable<T> of(ImportKind kind, TableForm<T> form, String source, byte[] file, Bounds home) {
        ParsedTable<T> table = new ParsedTable<>(kind, form);
        Map<String, Row> rowById = new HashMap<>();
        for (Row row : TableReader.read(source, file, form.columns(), home)) {
            T item = table.blaming(row, () -> form.read(row));
            table.lines.add(new Line<>(row, item));
            Row first = rowById.putIfAbsent(form.keyOf(item), row);
            if (first != null) {
                throw row.problem(
                        form.columns().get(0),
                        "'" + form.keyOf(item) + "' is also in row " + first.number() + ". Keep one of them");
            }
        }
        if (table.lines.isEmpty()) {
            throw new BadInputException(source + " has no rows below its header");
        }
        return table;
    }

    public List<String> columns() {
        return form.columns().stream().map(Column::name).toList();
    }

    public List<List<@Nullable Object>> rows() {
        return lines.stream().map(line -> form.cells(line.item())).toList();
    }

    /** Adds and updates by id, and removes nothing. All rows are saved, or none. */
    public ImportCounts save(Registers registers) {
        return registers.sql().transaction(() -> {
            ImportCounts counts = ImportCounts.of(saveRows(registers));
            registers.journal().record("table", kind, "imported", counts);
            return counts;
        });
    }

    /** Saves the rows and undoes that, so that a preview refuses whatever the import would. */
    Preview preview(Registers registers) {
        List<Saved> saved = registers.sql().dryRun(() -> saveRows(registers));
        List<Preview.PreviewRow> rows = IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparing(at -> saved.get(at) == Saved.unchanged))
                .limit(Preview.MAX_ROWS)
                .map(at -> new Preview.PreviewRow(
                        lines.get(at).row().number(),
                        saved.get(at),
                        form.cells(lines.get(at).item()).stream()
                                .map(cell -> Objects.toString(cell, ""))
                                .toList()))
                .toList();
        return new Preview(ImportCounts.of(saved), columns(), rows);
    }

    private List<Saved> saveRows(Registers registers) {
        return registers.sql().transaction(Sql.Lock.registers, () -> {
            List<Saved> saved = lines.stream()
                    .map(line -> blaming(line.row(), () -> form.save(registers, line.row(), line.item())))
                    .toList();
            for (Line<T> line : lines) {
                try {
                    form.confirm(registers, line.item());
                } catch (InvalidField invalid) {
                    throw blame(line.row(), invalid);
                }
            }
            return saved;
        });
    }

    private <R> R blaming(Row row, Supplier<R> work) {
        try {
            return work.get();
        } catch (InvalidField invalid) {
            throw blame(row, invalid);
        }
    }

    private BadInputException blame(Row row, InvalidField invalid) {
        Column column = form.columns().stream()
                .filter(known -> known.isHeaded(invalid.field()))
                .findFirst()
                .orElseThrow();
        return row.problem(column, invalid.fault());
    }
}
