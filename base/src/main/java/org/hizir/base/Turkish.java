package org.hizir.base;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turkish text, whatever the host's locale. */
public final class Turkish {
    public static final Locale LOCALE = Locale.forLanguageTag("tr-TR");

    private static final Pattern MARKS = Pattern.compile("\\p{M}+");

    private Turkish() {}

    /** Lower case without marks, so that {@code ILICA}, {@code ılıca} and {@code ilica} are one word. */
    public static String fold(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return MARKS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT).replace('ı', 'i');
    }
}
