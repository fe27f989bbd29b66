package org.hizir.base.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Undoes the two ways in which Turkish text is commonly garbled on its way through another program. */
public final class GarbledLetters {
    private static final String TURKISH = "çÇğĞıİöÖşŞüÜâÂîÎûÛ’‘“”–";

    /** Windows-1254 read as Latin-1 turns six Turkish letters into Icelandic ones. */
    private static final Map<String, String> ICELANDIC =
            Map.of("Ý", "İ", "ý", "ı", "Þ", "Ş", "þ", "ş", "Ð", "Ğ", "ð", "ğ");

    private static final Map<String, String> REPAIRS = listRepairs();
    private static final Pattern GARBLED =
            Pattern.compile(REPAIRS.keySet().stream().map(Pattern::quote).collect(joining("|")));

    private GarbledLetters() {}

    public static String mend(String text) {
        return text.chars().allMatch(letter -> letter < 0x80)
                ? text
                : GARBLED.matcher(text).replaceAll(found -> requireNonNull(REPAIRS.get(found.group())));
    }

    /** UTF-8 read as a one-byte code page turns each letter into two or three. */
    private static Map<String, String> listRepairs() {
        Map<String, String> repairs = new HashMap<>(ICELANDIC);
        for (String codePage : List.of("ISO-8859-1", "windows-1252", "windows-1254")) {
            for (String letter : TURKISH.split("", -1)) {
                repairs.put(new String(letter.getBytes(UTF_8), Charset.forName(codePage)), letter);
            }
        }
        repairs.remove("");
        return Map.copyOf(repairs);
    }
}
