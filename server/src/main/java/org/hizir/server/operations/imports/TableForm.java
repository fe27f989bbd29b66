package org.hizir.server.operations.imports;

import java.util.List;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.jspecify.annotations.Nullable;

/** One kind of table: its columns, what a row means, and where that is saved. */
interface TableForm<T> {
    List<Column> columns();

    T read(Row row);

    /** What no two rows may share: the first column, unless a form says otherwise. */
    default String keyOf(T item) {
        return String.valueOf(cells(item).get(0));
    }

    /** The item under {@link #columns}, for a preview. */
    List<@Nullable Object> cells(T item);

    /** An optional column that the file lacks leaves what is stored as it is. */
    Saved save(Registers registers, Row row, T item);

    /** Checks what can only be judged once every row is saved. */
    default void confirm(Registers registers, T item) {}
}
