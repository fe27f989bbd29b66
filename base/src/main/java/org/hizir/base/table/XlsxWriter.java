package org.hizir.base.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a workbook row by row, in constant memory. Text is stored as text, so none of it is run or taken for a number. */
public final class XlsxWriter implements AutoCloseable {
    /** Excel's limit. Further rows go on a new sheet. */
    private static final int SHEET_ROWS = 1 << 20;

    private static final int FLUSH_ROWS = 1000;
    private static final int COLUMN_WIDTH = 20;

    private final Workbook workbook;
    private String name;
    private List<String> headings;
    private Worksheet sheet;
    private int sheets;
    private int row;

    public XlsxWriter(OutputStream out, String name, List<String> headings) {
        this.workbook = new Workbook(out, "Hızır", null);
        this.name = name;
        this.headings = headings;
        sheet = addSheet();
    }

    /** A sheet for each table. */
    public static void write(OutputStream out, List<Table> tables) {
        try (var writer =
                new XlsxWriter(out, tables.get(0).name(), tables.get(0).columns())) {
            tables.get(0).rows().forEach(writer::writeRow);
            for (Table table : tables.subList(1, tables.size())) {
                writer.sheet.finish();
                writer.name = table.name();
                writer.headings = table.columns();
                writer.sheets = 0;
                writer.sheet = writer.addSheet();
                table.rows().forEach(writer::writeRow);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Worksheet addSheet() {
        Worksheet added = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        for (int column = 0; column < headings.size(); column++) {
            added.width(column, COLUMN_WIDTH);
            added.inlineString(0, column, headings.get(column));
            added.style(0, column).bold().set();
        }
        added.freezePane(0, 1);
        row = 1;
        return added;
    }

    /** Makes what people later type in any column stay as they type it. Call it before the first row. */
    public void keepTypingAsText() {
        for (int column = 0; column < headings.size(); column++) {
            sheet.style(column).format("@").set();
        }
    }

    /** Cells are numbers, local times, null, or else written as text. */
    public void writeRow(List<? extends @Nullable Object> cells) {
        try {
            if (row == SHEET_ROWS) {
                sheet.finish();
                sheet = addSheet();
            }
            for (int column = 0; column < cells.size(); column++) {
                writeCell(column, cells.get(column));
            }
            if (++row % FLUSH_ROWS == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeCell(int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (cell != null) {
            sheet.inlineString(row, column, cell.toString());
        }
    }

    @Override
    public void close() {
        try {
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
