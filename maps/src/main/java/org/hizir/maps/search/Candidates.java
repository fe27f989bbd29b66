package org.hizir.maps.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Draws on the shortlists of the map and of the centre's own names as one. */
final class Candidates {
    private static final int AREAS = 6;
    private static final int NEARBY = 12;

    private record Address(PlaceIndex index, int document) {}

    /** What one search has read, so that its readings share the work. */
    static final class Cache {
        private final Map<Address, Candidate> candidates = new HashMap<>();
        private final Map<String, Phrase> phrases = new HashMap<>();

        private Candidate get(PlaceIndex index, int document) {
            return candidates.computeIfAbsent(
                    new Address(index, document), address -> new Candidate(index, document, phrases));
        }
    }

    private final List<Shortlist> shortlists;
    private final Cache cache;

    Candidates(List<PlaceIndex> indexes, WeightedQuestion question, Cache cache) {
        this.shortlists =
                indexes.stream().map(index -> new Shortlist(index, question)).toList();
        this.cache = cache;
    }

    List<Candidate> listBest(int limit) {
        return list(shortlist -> shortlist.listBest(limit));
    }

    List<Candidate> listAreas() {
        return list(shortlist -> shortlist.listBestAreas(AREAS));
    }

    /** The candidates in a box that have one of these typed words in their name. */
    List<Candidate> listIn(Envelope box, int positions) {
        return list(shortlist -> shortlist.listBestIn(box, positions, NEARBY));
    }

    private List<Candidate> list(Function<Shortlist, int[]> pick) {
        return shortlists.stream()
                .flatMap(shortlist -> IntStream.of(pick.apply(shortlist))
                        .mapToObj(document -> cache.get(shortlist.index(), document)))
                .toList();
    }
}
