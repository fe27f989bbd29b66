package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.Turkish;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.resources.fleet.TrackerKey;
import org.hizir.server.resources.fleet.Unit;
import org.hizir.server.resources.fleet.UnitDetails;
import org.hizir.server.resources.fleet.UnitKind;
import org.jspecify.annotations.Nullable;

final class UnitTable implements TableForm<UnitTable.KeyedUnit> {
    private static final Column STATION = Column.required("station", "İstasyon", "İstasyon kodu");
    private static final Column TRACKER_KEY = Column.required("tracker_key", "Takip anahtarı");
    private static final Column KIND = Column.optional("kind", "Tür", "Türü");
    private static final Column PHYSICIAN = Column.optional("physician", "Hekim", "Hekimli");

    record KeyedUnit(UnitDetails details, TrackerKey key) {}

    @Override
    public List<Column> columns() {
        return List.of(Column.ID, Column.NAME, STATION, TRACKER_KEY, KIND, PHYSICIAN);
    }

    @Override
    public KeyedUnit read(Row row) {
        var details = new UnitDetails(
                row.getIdentifier(Column.ID),
                row.getText(Column.NAME),
                row.getIdentifier(STATION),
                readKind(row),
                row.findYesOrNo(PHYSICIAN).orElse(false));
        return new KeyedUnit(details, new TrackerKey(row.getIdentifier(TRACKER_KEY)));
    }

    private static UnitKind readKind(Row row) {
        String cell = row.findText(KIND).orElse("emergency");
        return switch (Turkish.fold(cell)) {
            case "emergency", "acil", "acil yardim" -> UnitKind.emergency;
            case "transport", "nakil", "hasta nakil" -> UnitKind.transport;
            case "centre", "center", "merkez" -> UnitKind.centre;
            default ->
                throw row.problem(KIND, "'" + cell + "' is not emergency, transport or centre (acil, nakil, merkez)");
        };
    }

    @Override
    public List<@Nullable Object> cells(KeyedUnit unit) {
        UnitDetails details = unit.details();
        return Arrays.asList(
                details.id(),
                details.name(),
                details.station(),
                unit.key().text(),
                details.kind().name(),
                details.physician());
    }

    @Override
    public Saved save(Registers registers, Row row, KeyedUnit unit) {
        UnitDetails read = unit.details();
        UnitDetails stored =
                registers.units().find(read.id()).map(Unit::details).orElse(read);
        var merged = new UnitDetails(
                read.id(),
                read.name(),
                read.station(),
                (row.has(KIND) ? read : stored).kind(),
                (row.has(PHYSICIAN) ? read : stored).physician());
        return registers.units().save(merged, unit.key());
    }

    @Override
    public void confirm(Registers registers, KeyedUnit unit) {
        registers.units().requireOwnTrackerKey(unit.details().id());
    }
}
