package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.dispatch.forms.Diagnosis;
import org.jspecify.annotations.Nullable;

final class DiagnosisTable implements TableForm<Diagnosis> {
    private static final Column CODE = Column.required("code", "Kod", "Kodu", "ICD kodu", "ICD-10", "Tanı kodu");
    private static final Column NAME = Column.required("name", "Ad", "Adı", "Tanı", "Tanı adı", "description");

    @Override
    public List<Column> columns() {
        return List.of(CODE, NAME);
    }

    @Override
    public Diagnosis read(Row row) {
        return new Diagnosis(row.getText(CODE), row.getText(NAME));
    }

    @Override
    public List<@Nullable Object> cells(Diagnosis diagnosis) {
        return Arrays.asList(diagnosis.code(), diagnosis.name());
    }

    @Override
    public Saved save(Registers registers, Row row, Diagnosis diagnosis) {
        return registers.diagnoses().save(diagnosis);
    }
}
