package org.hizir.base.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a file's cells: a sheet of a workbook, or a text under one separator.
 *
 * @param source what error messages call it
 * @param fault why the reading stopped short, if it did
 */
record Grid(
        String source, List<List<String>> rows, @Nullable String fault) {
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    /** The two ways of telling a spreadsheet that a cell is text: {@code ="007"} and {@code '=x}. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|'(\\s*[-+=@].*|0\\d+)", Pattern.DOTALL);

    /** Each cell takes memory, also an empty one, so a small file could otherwise fill it. */
    private static final int MOST_CELLS = 2_000_000;

    static void requireRoom(String source, long cells) {
        if (cells > MOST_CELLS) {
            throw new BadInputException(source
                    + " has more than 2,000,000 cells. Split it, or remove the columns and rows that are not needed");
        }
    }

    /** The text that the cell's author saw. */
    static String clean(String cell) {
        String composed = Normalizer.normalize(GarbledLetters.mend(cell), Normalizer.Form.NFC);
        String text = SPACE.matcher(INVISIBLE.matcher(composed).replaceAll(""))
                .replaceAll(" ")
                .replace("\r\n", "\n")
                .strip();
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return kept.matches() ? kept.group(kept.group(1) == null ? 2 : 1) : text;
    }
}
