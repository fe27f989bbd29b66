package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.geography.addresses.LocalName;
import org.jspecify.annotations.Nullable;

final class NameTable implements TableForm<LocalName> {
    private static final Column STREET = Column.optional("street", "Sokak", "Cadde", "Yeni adı");

    @Override
    public List<Column> columns() {
        return List.of(Column.ID, Column.NAME, Column.LAT, Column.LON, STREET);
    }

    @Override
    public LocalName read(Row row) {
        Point place = row.getPoint(Column.LAT, Column.LON);
        return new LocalName(
                row.getIdentifier(Column.ID),
                row.getText(Column.NAME),
                place.lat(),
                place.lon(),
                row.findText(STREET).orElse(null));
    }

    @Override
    public List<@Nullable Object> cells(LocalName name) {
        return Arrays.asList(name.id(), name.name(), name.lat(), name.lon(), name.street());
    }

    @Override
    public Saved save(Registers registers, Row row, LocalName read) {
        LocalName stored = registers.names().find(read.id()).orElse(read);
        return registers
                .names()
                .save(new LocalName(
                        read.id(), read.name(), read.lat(), read.lon(), (row.has(STREET) ? read : stored).street()));
    }
}
