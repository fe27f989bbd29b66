package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hizir.base.Turkish;

/** Splits names and queries into words in the same way. */
final class Words {
    /** Sets of positions are the bits of an int, and a repair may add a word. */
    private static final int MAX_WORDS = 28;

    /** İzmir has a "1203/5. Sokak". Longer words are cut, as the index cannot hold terms of any length. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{1,60}|[0-9]{1,9}(?:/[0-9]{1,9})?");

    private static final Pattern APOSTROPHES = Pattern.compile("['’`]");

    /** People differ on "Nail Bey" and "Nailbey", so up to this many words are also tried as one. */
    static final int MAX_JOINED = 4;

    private Words() {}

    static List<Word> list(String text) {
        String folded = APOSTROPHES.matcher(Turkish.fold(text)).replaceAll("");
        List<Word> words = new ArrayList<>();
        Matcher word = WORD.matcher(folded);
        for (int end = 0; words.size() < MAX_WORDS && word.find(); end = word.end()) {
            words.add(Word.of(word.group(), folded.substring(end, word.start())));
        }
        return words;
    }

    /** A key that is the same for every spelling of one name. */
    static String key(String name) {
        return list(name).stream().map(Word::text).collect(Collectors.joining());
    }

    /** One bit for each position from {@code start} up to {@code end}. */
    static int positions(int start, int end) {
        return (1 << end) - (1 << start);
    }
}
