package org.hizir.maps.search;

import java.util.List;
import java.util.Optional;

/**
 * What was typed.
 *
 * @param unfinished the last word as typed, which may be only the start of one; empty if a space or a stop ended it
 */
record Question(List<String> words, List<Words.Run> runs, String unfinished) {
    static Question parse(String text) {
        List<String> written = Words.listAsWritten(text);
        List<String> words = written.stream().map(Words::writeOut).toList();
        boolean open = !written.isEmpty() && Character.isLetterOrDigit(text.codePointBefore(text.length()));
        return new Question(words, Words.listRuns(words), open ? written.get(written.size() - 1) : "");
    }

    /** The run as typed, if more letters may follow it. "Mah" may be short for "Mahallesi" or the start of "Mahur". */
    Optional<String> findPrefix(Words.Run run) {
        if (unfinished.isEmpty() || run.end() < words.size() || isDoorNumber(run.start())) {
            return Optional.empty();
        }
        return Optional.of(String.join("", words.subList(run.start(), run.end() - 1)) + unfinished);
    }

    /** Empty before the first word and after the last. */
    String wordAt(int position) {
        return position >= 0 && position < words.size() ? words.get(position) : "";
    }

    /** As in "No: 5/1" or "Lale Sok. 5", and not the 1203 of "Fatih Mah. 1203", "1203. Sokak" or "Sokak 1203". */
    boolean isDoorNumber(int position) {
        String before = wordAt(position - 1);
        boolean afterStreet = position > 1
                && Words.isGeneric(before)
                && !before.equals(Words.NEIGHBOURHOOD)
                && !Words.isGeneric(wordAt(position + 1));
        boolean afterDoor = position > 0 && isDoorNumber(position - 1) && !Words.isGeneric(wordAt(position + 1));
        return Words.isNumber(words.get(position)) && (before.equals(Words.NUMBER) || afterStreet || afterDoor);
    }
}
