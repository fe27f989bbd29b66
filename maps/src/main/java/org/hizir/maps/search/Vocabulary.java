package org.hizir.maps.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;

/**
 * Sorted words, searched as a tree of letters. Only the letters that do follow a beginning are tried after it, which
 * costs far less than building a Levenshtein automaton for each typed word.
 */
final class Vocabulary {
    private final String[] words;

    Vocabulary(Collection<String> words) {
        this.words = words.stream().sorted().toArray(String[]::new);
    }

    boolean has(String word) {
        return Arrays.binarySearch(words, word) >= 0;
    }

    boolean hasStart(String start) {
        return startsWith(firstFrom(start), start);
    }

    /** The words that a term may stand for. */
    Set<String> listFor(Term term) {
        Set<String> found = new TreeSet<>();
        String typed = term.text();
        add(typed, term.open(), found);
        boolean open = term.mayStartWithSlip();
        for (int at = 0; term.maySlip() && at <= typed.length() && hasStart(typed.substring(0, at)); at++) {
            String before = typed.substring(0, at);
            String rest = typed.substring(at);
            String after = rest.isEmpty() ? "" : rest.substring(1);
            if (!rest.isEmpty()) {
                add(before + after, open, found);
            }
            if (!after.isEmpty()) {
                add(before + after.charAt(0) + rest.charAt(0) + after.substring(1), open, found);
            }
            for (int i = firstFrom(before + Character.MIN_VALUE); startsWith(i, before); ) {
                char letter = words[i].charAt(at);
                add(before + letter + rest, open, found);
                add(before + letter + after, open, found);
                i = firstFrom(before + (char) (letter + 1));
            }
        }
        found.removeIf(word -> term.fit(word) == Term.Fit.NONE);
        return found;
    }

    private void add(String text, boolean open, Set<String> found) {
        for (int i = firstFrom(text); startsWith(i, text) && (open || words[i].length() == text.length()); i++) {
            found.add(words[i]);
        }
    }

    private int firstFrom(String text) {
        int index = Arrays.binarySearch(words, text);
        return index >= 0 ? index : -index - 1;
    }

    private boolean startsWith(int index, String start) {
        return index < words.length && words[index].startsWith(start);
    }
}
