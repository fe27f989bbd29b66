package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to divide what was typed into words.
 *
 * @param open whether the last word may be only the start of one
 * @param cost what it takes from the score of all that is found by it
 * @param corrected whether it supposes a slip
 */
record Reading(List<Word> words, boolean open, double cost, boolean corrected) {
    static Reading asTyped(String text) {
        List<Word> words = Words.list(text);
        boolean open = !words.isEmpty() && Character.isLetterOrDigit(text.codePointBefore(text.length()));
        return new Reading(words, open, 0, false);
    }

    /** The words with others in place of those from {@code start} up to {@code end}. */
    List<Word> replace(int start, int end, List<String> others) {
        List<Word> changed = new ArrayList<>(words.subList(0, start));
        others.forEach(other -> changed.add(Word.of(other, " ")));
        changed.addAll(words.subList(end, words.size()));
        return changed;
    }

    boolean isOpenAt(int position) {
        return open && position == words.size() - 1;
    }

    /** False before the first word and after the last. */
    boolean hasRoleAt(int position, Word.Role role) {
        return position >= 0 && position < words.size() && words.get(position).role() == role;
    }
}
