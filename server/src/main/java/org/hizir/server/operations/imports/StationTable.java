package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.resources.fleet.Station;
import org.jspecify.annotations.Nullable;

final class StationTable implements TableForm<Station> {
    @Override
    public List<Column> columns() {
        return List.of(Column.ID, Column.NAME, Column.LAT, Column.LON);
    }

    @Override
    public Station read(Row row) {
        Point place = row.getPoint(Column.LAT, Column.LON);
        return new Station(row.getIdentifier(Column.ID), row.getText(Column.NAME), place.lat(), place.lon());
    }

    @Override
    public List<@Nullable Object> cells(Station station) {
        return Arrays.asList(station.id(), station.name(), station.lat(), station.lon());
    }

    @Override
    public Saved save(Registers registers, Row row, Station station) {
        return registers.stations().save(station);
    }
}
