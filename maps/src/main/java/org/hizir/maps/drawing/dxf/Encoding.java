package org.hizir.maps.drawing.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hizir.base.table.GarbledLetters;

/**
 * Turns a file's bytes into letters. The bytes are trusted before the header: exporters write UTF-8 into old versions,
 * Windows-1254 into new ones, and call Turkish text Western.
 */
record Encoding(Charset legacy) {
    private static final Charset TURKISH_WINDOWS = Charset.forName("windows-1254");
    private static final List<Charset> TURKISH = List.of(TURKISH_WINDOWS, Charset.forName("IBM857"));
    private static final String TURKISH_LETTERS = "çğıöşüâîûÇĞİÖŞÜÂÎÛ";
    private static final double TURKISH_SHARE = 0.7;
    private static final Pattern CODE_PAGE = Pattern.compile("(?:ANSI_|DOS)(\\d+)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})|\\\\M\\+[1-5]\\p{XDigit}{4}");

    static Encoding choose(String declaredCodePage, Collection<String> rawTexts) {
        String notUtf8 = rawTexts.stream()
                .filter(raw -> findUtf8(raw.getBytes(ISO_8859_1)).isEmpty())
                .collect(Collectors.joining());
        byte[] highBytes = notUtf8.replaceAll("\\p{ASCII}", "").getBytes(ISO_8859_1);
        return new Encoding(Stream.concat(
                        TURKISH.stream().filter(charset -> isTurkish(new String(highBytes, charset))),
                        findCharset(declaredCodePage).stream())
                .findFirst()
                .orElse(TURKISH_WINDOWS));
    }

    private static boolean isTurkish(String letters) {
        long turkish =
                letters.chars().filter(c -> TURKISH_LETTERS.indexOf(c) >= 0).count();
        return turkish >= TURKISH_SHARE * letters.length();
    }

    private static Optional<Charset> findCharset(String codePage) {
        Matcher number = CODE_PAGE.matcher(codePage);
        return number.matches() && Charset.isSupported("cp" + number.group(1))
                ? Optional.of(Charset.forName("cp" + number.group(1)))
                : Optional.empty();
    }

    String decode(String raw) {
        byte[] bytes = raw.getBytes(ISO_8859_1);
        String text = ESCAPE.matcher(findUtf8(bytes).orElseGet(() -> new String(bytes, legacy)))
                .replaceAll(escape -> escape.group(1) == null
                        ? "?"
                        : Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return GarbledLetters.mend(text);
    }

    /** Text in another encoding is next to never valid UTF-8 by chance. */
    private static Optional<String> findUtf8(byte[] bytes) {
        return Optional.of(new String(bytes, UTF_8)).filter(text -> text.indexOf('\uFFFD') < 0);
    }
}
