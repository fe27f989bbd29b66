package org.hizir.base.table;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hizir.base.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads each visible sheet of an XLSX workbook as the text that its cells show. */
final class WorkbookGrids {
    /** What stands for a formula that no spreadsheet has worked out yet. */
    static final String UNCALCULATED = "#FORMULA!";

    /** A spreadsheet keeps fifteen digits. What follows them is the noise of binary fractions. */
    private static final MathContext KEPT_DIGITS = new MathContext(15);

    private static final int MAX_ROWS = 1 << 20;
    private static final long UNPACKED_MEGABYTES = 64;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_LETTERS = Pattern.compile("[dyhDYH]");

    private WorkbookGrids() {}

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    static Map<String, Grid> read(String source, byte[] bytes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new BadInputException(
                    source + " is an old Excel file (.xls) or has a password. Save it as XLSX without one");
        }
        AtomicLong cells = new AtomicLong();
        try (ReadableWorkbook workbook = open(requireSmall(source, bytes))) {
            Map<String, Grid> grids = new LinkedHashMap<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    grids.put(
                            sheet.getName(),
                            new Grid(
                                    source + ", sheet " + sheet.getName(),
                                    listRows(sheet, more -> Grid.requireRoom(source, cells.addAndGet(more))),
                                    null));
                }
            }
            return grids;
        } catch (BadInputException tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    source
                            + " is not a whole XLSX workbook. It may be cut off or of another kind, such as ODS. Save it again as XLSX or CSV",
                    e);
        }
    }

    private static byte[] requireSmall(String source, byte[] bytes) throws IOException {
        long room = UNPACKED_MEGABYTES << 20;
        try (var zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
                    throw new IOException("No workbook is packed by method " + entry.getMethod());
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    // What an archive says of its own sizes need not be true.
                    room -= in.skip(room + 1);
                }
                if (room < 0) {
                    throw new BadInputException(
                            source + " unpacks to more than " + UNPACKED_MEGABYTES + " MB. Split it");
                }
            }
        }
        return bytes;
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
        } catch (RuntimeException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
        }
    }

    private static List<List<String>> listRows(Sheet sheet, IntConsumer count) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (var stream = sheet.openStream()) {
            stream.forEach(row -> {
                count.accept(row.getCellCount() + Math.max(0, row.getRowNum() - rows.size()));
                // A workbook leaves out its empty rows, and errors must number rows as its user sees them.
                while (rows.size() < Math.min(row.getRowNum(), MAX_ROWS) - 1) {
                    rows.add(List.of());
                }
                rows.add(row.stream().map(WorkbookGrids::show).toList());
            });
        }
        return rows;
    }

    private static String show(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = LITERALS.matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                    .replaceAll("");
            return isDate(cell.getDataFormatId(), format) ? showDate(cell, number) : showNumber(number, format);
        }
        if (cell.getRawValue() == null) {
            return cell.getFormula() == null ? "" : UNCALCULATED;
        }
        return Grid.clean(cell.getValue() instanceof Boolean flag ? flag.toString() : cell.getRawValue());
    }

    /** The built-in formats 14 to 22 are dates and times (ECMA-376, part 1, 18.8.30). */
    private static boolean isDate(@Nullable Integer formatId, String format) {
        return (formatId != null && formatId >= 14 && formatId <= 22)
                || DATE_LETTERS.matcher(format).find();
    }

    private static String showDate(Cell cell, BigDecimal days) {
        LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        if (days.compareTo(BigDecimal.ONE) < 0) {
            return time.toLocalTime().toString();
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    private static String showNumber(BigDecimal number, String format) {
        BigDecimal kept = number.round(KEPT_DIGITS).stripTrailingZeros();
        if (kept.precision() - kept.scale() > KEPT_DIGITS.getPrecision() || Math.abs(kept.scale()) > 100) {
            return String.format(Locale.ROOT, "%.14E", kept);
        }
        if (format.contains("%")) {
            return kept.movePointRight(2).toPlainString() + "%";
        }
        String digits = kept.toPlainString();
        // A format of zeros is how people keep the leading zeros of a phone number or a tag.
        return format.matches("0+") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }
}
