package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A name on the map, ready to be compared with what was typed.
 *
 * @param telling the positions of the words that tell this name from others
 */
record Phrase(List<Word> words, List<Run> runs, int telling) {
    /**
     * One or more of the telling words, written together.
     *
     * @param lastWordOffset where in the text the last of them starts
     */
    record Run(int positions, String text, int lastWordOffset) {}

    static Phrase of(String name) {
        List<Word> words = Words.list(name);
        int telling = 0;
        for (int i = 0; i < words.size(); i++) {
            // The first word always tells: there is a "Meydan Sokağı".
            telling |= i == 0 || !words.get(i).isGeneric() ? 1 << i : 0;
        }
        List<Run> runs = new ArrayList<>();
        for (int start = 0; start < words.size(); start++) {
            if ((telling & (1 << start)) != 0) {
                addRuns(words, start, runs);
            }
        }
        return new Phrase(words, runs, telling);
    }

    private static void addRuns(List<Word> words, int start, List<Run> runs) {
        Word first = words.get(start);
        String text = first.written();
        runs.add(new Run(1 << start, text, 0));
        if (!first.text().equals(text) && !first.isGeneric()) {
            runs.add(new Run(1 << start, first.text(), 0));
        }
        for (int last = start + 1; last < Math.min(words.size(), start + Words.MAX_JOINED); last++) {
            Word next = words.get(last);
            if (first.isDigits() || next.isDigits() || next.isGeneric()) {
                return;
            }
            int offset = text.length();
            text = text.concat(next.written());
            runs.add(new Run(Words.positions(start, last + 1), text, offset));
        }
    }

    /** How much of the name the words at these positions are, from 0 to 1. */
    double shareOf(int positions) {
        return telling == 0 ? 0 : (double) Integer.bitCount(positions & telling) / Integer.bitCount(telling);
    }
}
