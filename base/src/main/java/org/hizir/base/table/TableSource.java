package org.hizir.base.table;

import java.util.List;

/** A file or a sheet, which is read once it is known what columns it should have. */
public interface TableSource {
    List<Row> read(List<Column> columns);
}
