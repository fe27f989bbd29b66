package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hizir.base.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final List<Column> COLUMNS = List.of(Column.ID, Column.NAME);

    private static byte[] write(Consumer<Workbook> fill) throws IOException {
        var out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            fill.accept(workbook);
        }
        return out.toByteArray();
    }

    /** A sheet with a title, and its header in row 3. */
    private static Worksheet addTable(Workbook workbook, String name) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "İstasyon listesi");
        sheet.value(2, 1, "Kod");
        sheet.value(2, 2, "ADI");
        return sheet;
    }

    private static List<Row> read(byte[] file) {
        return TableReader.read("f.xlsx", file, COLUMNS, Bounds.TURKEY);
    }

    @Test
    void cellsReadAsTheirAuthorSawThem() throws IOException {
        List<Row> rows = read(write(workbook -> {
            workbook.newWorksheet("Notlar").value(0, 0, "Açıklama");
            addTable(workbook, "Eski").setVisibilityState(VisibilityState.HIDDEN);
            Worksheet sheet = addTable(workbook, "Liste");
            sheet.value(3, 1, 17.0);
            sheet.value(3, 2, "Iðdýr ");
            sheet.value(5, 1, 4710023);
            sheet.style(5, 1).format("0000000000").set();
            sheet.value(5, 2, 0.1 + 0.2);
            sheet.value(6, 1, 905550000001L);
            sheet.value(6, 2, LocalDateTime.parse("2026-02-01T14:30"));
            sheet.style(6, 2).format("dd/mm/yyyy hh:mm").set();
        }));

        assertThat(rows)
                .map(row -> row.number() + " " + row.getIdentifier(Column.ID) + " " + row.getText(Column.NAME))
                .containsExactly("4 17 Iğdır", "6 0004710023 0.3", "7 905550000001 2026-02-01T14:30");
    }

    @Test
    void whatAWorkbookHasLostIsNamed() throws IOException {
        Row row = read(write(workbook -> {
                    Worksheet sheet = addTable(workbook, "Liste");
                    sheet.value(3, 1, 1e18);
                    sheet.formula(3, 2, "A1");
                }))
                .get(0);

        assertThatThrownBy(() -> row.getIdentifier(Column.ID))
                .hasMessageContaining("sheet Liste, row 4, column Kod")
                .hasMessageContaining("was rounded");
        assertThatThrownBy(() -> row.getText(Column.NAME)).hasMessageContaining("never worked out");
    }

    @Test
    void twoSheetsThatFitAreNotChosenBetween() throws IOException {
        byte[] file = write(workbook -> List.of("2025", "2026").forEach(year -> addTable(workbook, year)));

        assertThatThrownBy(() -> read(file)).hasMessageContaining("sheet 2025 and f.xlsx, sheet 2026 could each be");
    }

    @Test
    void aCutOffWorkbookIsRefused() throws IOException {
        byte[] file = write(workbook -> addTable(workbook, "Liste"));

        assertThatThrownBy(() -> read(Arrays.copyOf(file, file.length / 2))).hasMessageContaining("not a whole XLSX");
    }

    @ParameterizedTest
    @ValueSource(strings = {"02220000000", "0004710023", "12345E10", "+905550000001", "=1+1", "@x", "a,\"b\"<c>&"})
    void anIdentifierPassesOutAndInUnchanged(String id) {
        StringBuilder csv = new StringBuilder("id,name\n");
        CsvWriter.writeRow(csv, List.of(id, "x"));
        var xlsx = new ByteArrayOutputStream();
        try (var writer = new XlsxWriter(xlsx, "Liste", List.of("id", "name"))) {
            writer.keepTypingAsText();
            writer.writeRow(List.of(id, "x"));
        }

        assertThat(read(csv.toString().getBytes(UTF_8)).get(0).getIdentifier(Column.ID))
                .isEqualTo(id);
        assertThat(read(xlsx.toByteArray()).get(0).getIdentifier(Column.ID)).isEqualTo(id);
    }
}
