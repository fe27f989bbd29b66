package org.hizir.maps.search;

import java.util.Map;

/** An entry that one search considers. */
final class Candidate {
    private final PlaceIndex index;
    private final int document;
    private final Entry entry;
    private final Phrase name;
    private final Phrase sort;
    private final Phrase neighbourhood;
    private final Phrase district;

    /** @param parsed the phrases that this search has already met */
    Candidate(PlaceIndex index, int document, Map<String, Phrase> parsed) {
        this.index = index;
        this.document = document;
        this.entry = index.getEntry(document);
        this.name = parsed.computeIfAbsent(entry.names().searched(), Phrase::of);
        this.sort = parsed.computeIfAbsent(entry.names().sort(), Phrase::of);
        this.neighbourhood = parsed.computeIfAbsent(entry.locality().neighbourhood(), Phrase::of);
        this.district = parsed.computeIfAbsent(entry.locality().district(), Phrase::of);
    }

    Entry entry() {
        return entry;
    }

    Phrase getPhrase(Match.Part part) {
        return switch (part) {
            case NAME -> name;
            case SORT -> sort;
            case NEIGHBOURHOOD -> neighbourhood;
            case DISTRICT -> district;
        };
    }

    StreetCourse readCourse() {
        return index.getCourse(document);
    }
}
