package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.resources.hospitals.Hospital;
import org.jspecify.annotations.Nullable;

final class HospitalTable implements TableForm<Hospital> {
    private static final Column BEDS = Column.optional("beds", "Yatak", "Yatak sayısı");
    private static final Column EMERGENCY = Column.optional("emergency", "Acil servis");
    private static final Column SPECIALTIES = Column.optional("specialties", "Branşlar", "Uzmanlıklar");
    private static final Column EQUIPMENT = Column.optional("equipment", "Donanım", "Cihazlar");

    @Override
    public List<Column> columns() {
        return List.of(Column.ID, Column.NAME, Column.LAT, Column.LON, BEDS, EMERGENCY, SPECIALTIES, EQUIPMENT);
    }

    @Override
    public Hospital read(Row row) {
        Point place = row.getPoint(Column.LAT, Column.LON);
        return new Hospital(
                row.getIdentifier(Column.ID),
                row.getText(Column.NAME),
                place.lat(),
                place.lon(),
                row.findCount(BEDS).orElse(null),
                row.findYesOrNo(EMERGENCY).orElse(true),
                listNames(row, SPECIALTIES),
                listNames(row, EQUIPMENT));
    }

    private static List<String> listNames(Row row, Column column) {
        return row.findText(column).map(cell -> List.of(cell.split("[,;|\\n]"))).orElse(List.of());
    }

    @Override
    public List<@Nullable Object> cells(Hospital hospital) {
        return Arrays.asList(
                hospital.id(),
                hospital.name(),
                hospital.lat(),
                hospital.lon(),
                hospital.beds(),
                hospital.emergency(),
                String.join("; ", hospital.specialties()),
                String.join("; ", hospital.equipment()));
    }

    @Override
    public Saved save(Registers registers, Row row, Hospital read) {
        Hospital stored = registers.hospitals().find(read.id()).orElse(read);
        return registers
                .hospitals()
                .save(new Hospital(
                        read.id(),
                        read.name(),
                        read.lat(),
                        read.lon(),
                        (row.has(BEDS) ? read : stored).beds(),
                        (row.has(EMERGENCY) ? read : stored).emergency(),
                        (row.has(SPECIALTIES) ? read : stored).specialties(),
                        (row.has(EQUIPMENT) ? read : stored).equipment()));
    }
}
