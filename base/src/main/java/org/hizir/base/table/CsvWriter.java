package org.hizir.base.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV that a spreadsheet opens without running any of it. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[-+=@]");
    private static final Pattern NUMBER_OR_PHONE = Pattern.compile("[-+][\\d ]+(\\.\\d+)?");

    private CsvWriter() {}

    public static void writeRow(Appendable out, List<String> cells) {
        try {
            FORMAT.printRecord(out, cells.stream().map(CsvWriter::asText).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String asText(String cell) {
        boolean wouldRun = FORMULA_START.matcher(cell).lookingAt()
                && !NUMBER_OR_PHONE.matcher(cell).matches();
        return wouldRun ? "'" + cell : cell;
    }
}
