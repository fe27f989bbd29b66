package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hizir.base.BadInputException;

/** Turns a text file's bytes into text, whichever way it was saved. */
final class TextDecoder {
    /** What Excel writes for "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" on a Turkish machine. */
    private static final List<String> CODE_PAGES = List.of("windows-1254", "IBM857", "x-MacTurkish");

    private static final String TURKISH_LETTERS = "çÇğĞıİöÖşŞüÜ";

    private TextDecoder() {}

    static String decode(String source, byte[] bytes) {
        String text = decodeAsMarked(source, bytes);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(source + " is not a table. Save it as CSV or XLSX");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decodeAsMarked(String source, byte[] bytes) {
        if (bytes.length >= 2 && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0)) {
            return new String(bytes, UTF_16LE);
        }
        if (bytes.length >= 2 && ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0)) {
            return new String(bytes, UTF_16BE);
        }
        String utf8 = new String(bytes, UTF_8);
        if (Arrays.equals(utf8.getBytes(UTF_8), bytes)) {
            return utf8;
        }
        String legacy = CODE_PAGES.stream()
                .map(codePage -> new String(bytes, Charset.forName(codePage)))
                .max(Comparator.comparingLong(TextDecoder::countTurkishLetters))
                .orElseThrow();
        if (countTurkishLetters(utf8) > 1) {
            long line = utf8.substring(0, utf8.indexOf('\uFFFD') + 1).lines().count();
            throw new BadInputException(source + ", line " + line
                    + ": the file is UTF-8, but this line is not. It is cut off, or was joined from two files");
        }
        return legacy;
    }

    private static long countTurkishLetters(String text) {
        return text.chars()
                .filter(letter -> TURKISH_LETTERS.indexOf(letter) >= 0)
                .count();
    }
}
