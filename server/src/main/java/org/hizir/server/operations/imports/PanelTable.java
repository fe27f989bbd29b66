package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.vehicles.panels.Panel;
import org.hizir.telemetry.panels.PanelRow;
import org.jspecify.annotations.Nullable;

final class PanelTable implements TableForm<Panel> {
    @Override
    public List<Column> columns() {
        return PanelRow.COLUMNS;
    }

    @Override
    public Panel read(Row row) {
        PanelRow read = PanelRow.read(row);
        return Panel.of(read.spot(), read.routes());
    }

    @Override
    public List<@Nullable Object> cells(Panel panel) {
        return Arrays.asList(
                panel.id(),
                panel.lat(),
                panel.lon(),
                String.join(" ", panel.routes()),
                panel.radiusKm(),
                panel.displaySeconds(),
                panel.bearing());
    }

    @Override
    public Saved save(Registers registers, Row row, Panel read) {
        Panel stored = registers.panels().find(read.id()).orElse(read);
        return registers
                .panels()
                .save(new Panel(
                        read.id(),
                        read.lat(),
                        read.lon(),
                        (row.has(PanelRow.BEARING) ? read : stored).bearing(),
                        (row.has(PanelRow.ROUTES) ? read : stored).routes(),
                        (row.has(PanelRow.RADIUS) ? read : stored).radiusKm(),
                        (row.has(PanelRow.DISPLAY) ? read : stored).displaySeconds()));
    }
}
