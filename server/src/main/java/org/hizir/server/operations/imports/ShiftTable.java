package org.hizir.server.operations.imports;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.resources.staff.Shift;
import org.jspecify.annotations.Nullable;

final class ShiftTable implements TableForm<Shift> {
    private static final Column PERSON = Column.required("person", "Sicil", "Sicil no", "Personel");
    private static final Column UNIT = Column.required("unit", "Ekip", "Araç", "Ambulans");
    private static final Column STARTS_AT = Column.required("starts_at", "start", "Başlangıç", "Başlama");
    private static final Column ENDS_AT = Column.required("ends_at", "end", "Bitiş");

    private final ZoneId zone;

    ShiftTable(ZoneId zone) {
        this.zone = zone;
    }

    @Override
    public List<Column> columns() {
        return List.of(PERSON, UNIT, STARTS_AT, ENDS_AT);
    }

    @Override
    public Shift read(Row row) {
        return new Shift(
                row.getIdentifier(PERSON),
                row.getIdentifier(UNIT),
                row.getTime(STARTS_AT, zone),
                row.getTime(ENDS_AT, zone));
    }

    @Override
    public String keyOf(Shift shift) {
        return shift.person() + " from " + shift.startsAt();
    }

    @Override
    public List<@Nullable Object> cells(Shift shift) {
        return Arrays.asList(
                shift.person(),
                shift.unit(),
                shift.startsAt().toString(),
                shift.endsAt().toString());
    }

    @Override
    public Saved save(Registers registers, Row row, Shift shift) {
        return registers.roster().save(shift);
    }

    @Override
    public void confirm(Registers registers, Shift shift) {
        registers.roster().requireOnePlace(shift);
    }
}
