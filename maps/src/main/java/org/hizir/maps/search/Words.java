package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hizir.base.Turkish;

/** Splits names and queries into words in the same way: folded, and with abbreviations written out. */
final class Words {
    static final String NEIGHBOURHOOD = "mahallesi";
    static final String NUMBER = "no";

    /** Longer words are cut, as the index cannot hold terms of any length. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{1,60}|\\p{N}{1,20}");

    private static final Pattern APOSTROPHES = Pattern.compile("['’`]");
    private static final int MAX_RUN_WORDS = 4;

    /** Words that say what sort of thing is named, and not which: the full form, then its other spellings. */
    private static final Map<String, String> GENERIC = spellings(
            NEIGHBOURHOOD + " mahalle mahallesinde mah mh",
            NUMBER + " numara nu",
            "caddesi cadde caddesinde cad cadd cd",
            "sokagi sokak sokaginda sok sk",
            "bulvari bulvar bulvarinda bulv blv bul",
            "cikmazi cikmaz cik ckm",
            "meydani meydan meyd myd");

    private static final Map<String, String> SHORT = spellings(
            "doktor dr",
            "profesor prof",
            "sehit sht",
            "general gen",
            "camii cami camisi",
            "hastanesi hastane hastahanesi hast hst",
            "eczanesi eczane ecz",
            "apartmani apartman apt",
            "sitesi site");

    /** The words from {@code start} up to {@code end}, written together: people differ on "Nail Bey" and "Nailbey". */
    record Run(int start, int end, String text) {
        /** One bit for each word's position. */
        long positions() {
            return (1L << end) - (1L << start);
        }
    }

    private Words() {}

    private static Map<String, String> spellings(String... lines) {
        Map<String, String> fullForms = new HashMap<>();
        for (String line : lines) {
            List<String> words = listAsWritten(line);
            words.forEach(word -> fullForms.put(word, words.get(0)));
        }
        return Map.copyOf(fullForms);
    }

    static List<String> listAsWritten(String text) {
        return WORD.matcher(APOSTROPHES.matcher(Turkish.fold(text)).replaceAll(""))
                .results()
                .map(word -> word.group())
                .limit(24)
                .toList();
    }

    static List<String> list(String text) {
        return listAsWritten(text).stream().map(Words::writeOut).toList();
    }

    static String writeOut(String word) {
        return GENERIC.getOrDefault(word, SHORT.getOrDefault(word, word));
    }

    /** The same for every spelling of one name. */
    static String key(String name) {
        return String.join("", list(name));
    }

    static boolean isGeneric(String word) {
        return GENERIC.containsKey(word);
    }

    static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    static List<Run> listRuns(List<String> words) {
        List<Run> runs = new ArrayList<>();
        for (int start = 0; start < words.size(); start++) {
            String text = words.get(start);
            runs.add(new Run(start, start + 1, text));
            for (int next = start + 1; next < Math.min(words.size(), start + MAX_RUN_WORDS); next++) {
                if (isNumber(words.get(next - 1)) || isNumber(words.get(next))) {
                    break;
                }
                text = text.concat(words.get(next));
                runs.add(new Run(start, next + 1, text));
            }
        }
        return runs;
    }
}
