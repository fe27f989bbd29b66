package org.hizir.server.operations.imports;

import java.util.Arrays;
import java.util.List;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.records.reports.Population;
import org.jspecify.annotations.Nullable;

final class PopulationTable implements TableForm<Population> {
    private static final Column NEIGHBOURHOOD =
            Column.required("neighbourhood", "neighborhood", "Mahalle", "Mahalle adı");
    private static final Column DISTRICT = Column.optional("district", "İlçe", "İlçe adı");
    private static final Column PEOPLE = Column.required("people", "population", "Nüfus", "Toplam nüfus");

    private record Stored(String folded, @Nullable String district, String neighbourhood, int people) {}

    @Override
    public List<Column> columns() {
        return List.of(NEIGHBOURHOOD, DISTRICT, PEOPLE);
    }

    @Override
    public Population read(Row row) {
        return new Population(
                row.findText(DISTRICT).orElse(null),
                row.getText(NEIGHBOURHOOD),
                row.findCount(PEOPLE).orElseThrow(() -> row.problem(PEOPLE, "is empty, and needs a value")));
    }

    @Override
    public String keyOf(Population population) {
        return Population.keyOf(population.district(), population.neighbourhood());
    }

    @Override
    public List<@Nullable Object> cells(Population population) {
        return Arrays.asList(population.neighbourhood(), population.district(), population.people());
    }

    @Override
    public Saved save(Registers registers, Row row, Population read) {
        return registers
                .sql()
                .save(
                        "populations",
                        "folded",
                        new Stored(keyOf(read), read.district(), read.neighbourhood(), read.people()));
    }
}
