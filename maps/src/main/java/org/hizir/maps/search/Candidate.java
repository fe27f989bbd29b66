package org.hizir.maps.search;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An entry that one search considers. */
final class Candidate {
    private final PlaceIndex index;
    private final int document;
    private final Entry entry;
    private final List<Phrase> phrases;

    /** @param parsed the phrases that this search has already met */
    Candidate(PlaceIndex index, int document, Map<String, Phrase> parsed) {
        this.index = index;
        this.document = document;
        this.entry = index.getEntry(document);
        this.phrases = Stream.of(Match.Part.values())
                .map(part -> parsed.computeIfAbsent(getText(entry, part), Phrase::of))
                .toList();
    }

    private static String getText(Entry entry, Match.Part part) {
        return switch (part) {
            case NAME -> entry.names().searched();
            case SORT -> entry.names().sort();
            case NEIGHBOURHOOD -> entry.locality().neighbourhood();
            case DISTRICT -> entry.locality().district();
        };
    }

    Entry entry() {
        return entry;
    }

    Phrase getPhrase(Match.Part part) {
        return phrases.get(part.ordinal());
    }

    Course readCourse() {
        return index.getCourse(document);
    }
}
