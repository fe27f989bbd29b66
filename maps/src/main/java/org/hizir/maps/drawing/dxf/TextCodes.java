package org.hizir.maps.drawing.dxf;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.table.GarbledLetters;

/** Takes the formatting out of a text, and leaves its words on one line. */
final class TextCodes {
    private static final Pattern SPECIAL = Pattern.compile("%%(\\d{3}|[cdpouk%])|\\^[IJM ]", Pattern.CASE_INSENSITIVE);
    private static final Pattern FORMAT = Pattern.compile("""
            \\\\(?<literal>[\\\\{}])
            | \\\\S(?<stacked>[^;]*);
            | \\\\[ACcFfHQTWp][^;\\\\]*;?
            | \\\\(?<space>[PNX~])
            | \\\\[LlOoKk]
            | [{}]
            """, Pattern.COMMENTS);
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private TextCodes() {}

    /** Strips the codes of a TEXT entity, in which a backslash or a brace stands for itself. */
    static String stripPlain(String text) {
        String plain = SPECIAL.matcher(text).replaceAll(code -> Matcher.quoteReplacement(resolveSpecial(code)));
        return SPACES.matcher(plain).replaceAll(" ").strip();
    }

    /** Strips the codes of an MTEXT entity. */
    static String stripFormatted(String text) {
        Matcher format = FORMAT.matcher(text);
        return stripPlain(format.replaceAll(code -> Matcher.quoteReplacement(resolveFormat(format))));
    }

    private static String resolveFormat(Matcher code) {
        if (code.group("literal") != null) {
            return code.group("literal");
        }
        if (code.group("stacked") != null) {
            return code.group("stacked").replaceAll("\\^ ?|#", "/");
        }
        return code.group("space") != null ? " " : "";
    }

    private static String resolveSpecial(MatchResult code) {
        if (code.group(1) == null) {
            return code.group().equals("^ ") ? "^" : " ";
        }
        return switch (code.group(1).toLowerCase(Locale.ROOT)) {
            case "c" -> "Ø";
            case "d" -> "°";
            case "p" -> "±";
            case "%" -> "%";
            case "o", "u", "k" -> "";
            default -> GarbledLetters.mend(Character.toString(Integer.parseInt(code.group(1))));
        };
    }
}
