package org.hizir.maps.routing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hizir.base.Turkish;

/** Puts a street's name in the Turkish dative, which goes by how its last word sounds: Caddesi'ne, Sokak'a, D100'e. */
final class TurkishDative {
    private static final String VOWELS = "aâıouûeiîöü";
    private static final String FRONT_VOWELS = "eiîöü";

    private static final Pattern LAST_WORD = Pattern.compile("(?:(\\p{L}+)|([0-9]+)(\\.)?)[^\\p{L}0-9]*$");

    /** Folded endings that carry a possessive, after which the buffer is n and not y. */
    private static final Pattern POSSESSIVE = Pattern.compile(".*([aeiou]s[iu]|[aeiou]g[iu]|yolu|oglu|bulvari|cikmazi"
            + "|meydani|yokusu|gecidi|tuneli|cikisi|girisi|ayrimi|donusu|merdiveni|merdivenleri|evleri|konutlari|pasaji"
            + "|bayiri|rihtimi|sahili|kordonu|parki|pazari|koyu|limani|alani|hatti|camii|alti|ustu|onu|basi|boyu|ici)");

    /** Loanwords whose last syllable is spelled with a back vowel and spoken with a front one. */
    private static final List<String> FRONT_LOANWORDS = List.of(
            "kemal",
            "cemal",
            "celal",
            "bilal",
            "hilal",
            "istiklal",
            "ikbal",
            "istikbal",
            "zuhal",
            "nihal",
            "saat",
            "terminal",
            "santral",
            "kristal",
            "ideal",
            "petrol",
            "kontrol",
            "sembol",
            "resul",
            "sihhat");

    private static final List<String> ONES =
            List.of("sıfır", "bir", "iki", "üç", "dört", "beş", "altı", "yedi", "sekiz", "dokuz");
    private static final List<String> TENS =
            List.of("", "on", "yirmi", "otuz", "kırk", "elli", "altmış", "yetmiş", "seksen", "doksan");

    private TurkishDative() {}

    static String of(String name) {
        Matcher last = LAST_WORD.matcher(name);
        if (!last.find()) {
            return name;
        }
        if (last.group(1) == null) {
            // An ordinal ends in a vowel that keeps the number's harmony: altıncı, yedinci.
            return name + "'" + inflect(sayLastNumeral(last.group(2)), last.group(3) != null);
        }
        String word = last.group(1).toLowerCase(Turkish.LOCALE);
        String folded = Turkish.fold(word);
        if (findLastVowel(word) < 0) {
            // Letters that are spelled out all end in e: TRT is te-re-te.
            return name + "'ye";
        }
        if (POSSESSIVE.matcher(folded).matches() && !folded.equals("inonu")) {
            return name + "'n" + harmonise(word);
        }
        return name + "'" + (FRONT_LOANWORDS.contains(folded) ? "e" : inflect(word, false));
    }

    private static String inflect(String word, boolean isOrdinal) {
        return (isOrdinal || findLastVowel(word) == word.length() - 1 ? "y" : "") + harmonise(word);
    }

    private static String harmonise(String word) {
        return FRONT_VOWELS.indexOf(word.charAt(findLastVowel(word))) >= 0 ? "e" : "a";
    }

    private static int findLastVowel(String word) {
        return VOWELS.chars().map(word::lastIndexOf).max().orElseThrow();
    }

    private static String sayLastNumeral(String digits) {
        String lead = digits.replaceFirst("0+$", "");
        if (lead.isEmpty()) {
            return ONES.get(0);
        }
        int digit = lead.charAt(lead.length() - 1) - '0';
        return switch (digits.length() - lead.length()) {
            case 0 -> ONES.get(digit);
            case 1 -> TENS.get(digit);
            case 2 -> "yüz";
            default -> "bin";
        };
    }
}
