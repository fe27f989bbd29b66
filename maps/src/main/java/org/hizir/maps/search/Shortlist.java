package org.hizir.maps.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.LongHeap;
import org.hizir.maps.search.PlaceIndex.Field;
import org.locationtech.jts.geom.Envelope;

/**
 * Narrows an index down to the entries whose name has a typed word, and roughly orders them by how much of the question
 * they have. {@link Match} then judges the best.
 */
final class Shortlist {
    private static final double CONTEXT_SHARE = 0.8;
    private static final int SCORE_STEPS = 1_000;

    /** The documents that have a word which fits some typed ones. */
    private record Hits(int positions, double likeness, IntArrayList documents) {}

    private final PlaceIndex index;
    private final List<Hits> hits = new ArrayList<>();
    private final FixedBitSet named;
    /** For each document, the positions of the typed words that are in its name. */
    private final int[] nameWords;

    private final short[] scores;

    Shortlist(PlaceIndex index, WeightedQuestion question) {
        this.index = index;
        named = new FixedBitSet(index.size());
        nameWords = new int[index.size()];
        scores = new short[index.size()];
        question.terms().forEach(this::findInNames);
        question.terms().forEach(this::findInContext);
        hits.sort(Comparator.comparingDouble(hit -> -hit.likeness()));
        for (int position = 0; position < question.size(); position++) {
            score(position, question.weightOf(1 << position));
        }
    }

    private void findInNames(Term term) {
        boolean brief = term.open() && term.text().length() <= PlaceIndex.START_LETTERS;
        if (brief) {
            index.forEachPostings(
                    Field.START, List.of(term.text()), (word, documents) -> addNamed(term, Term.Fit.START, documents));
        }
        Term rest = brief ? new Term(term.positions(), term.text(), term.weight(), false, false) : term;
        index.forEachPostings(
                Field.NAME,
                index.getVocabulary(Field.NAME).listFor(rest),
                (word, documents) -> addNamed(term, term.fit(word), documents));
    }

    private void addNamed(Term term, Term.Fit fit, DocIdSetIterator documents) throws IOException {
        IntArrayList found = new IntArrayList((int) documents.cost());
        for (int document = documents.nextDoc(); document != NO_MORE_DOCS; document = documents.nextDoc()) {
            found.add(document);
            named.set(document);
            nameWords[document] |= term.positions();
        }
        hits.add(new Hits(term.positions(), fit.likeness, found));
    }

    /** Most of a map has "Sokağı", so this leaps from one named document to the next. */
    private void findInContext(Term term) {
        index.forEachPostings(Field.CONTEXT, index.getVocabulary(Field.CONTEXT).listFor(term), (word, documents) -> {
            IntArrayList found = new IntArrayList();
            int document = documents.nextDoc();
            while (document != NO_MORE_DOCS) {
                int next = named.nextSetBit(document);
                if (next == document) {
                    found.add(document);
                    document = documents.nextDoc();
                } else {
                    document = next == NO_MORE_DOCS ? next : documents.advance(next);
                }
            }
            hits.add(new Hits(term.positions(), CONTEXT_SHARE * term.fit(word).likeness, found));
        });
    }

    /** A typed word counts once for each document, by its best fit. */
    private void score(int position, double weight) {
        FixedBitSet counted = new FixedBitSet(index.size());
        for (Hits hit : hits) {
            if ((hit.positions() & (1 << position)) != 0) {
                int steps = (int) (SCORE_STEPS * weight * hit.likeness());
                for (int i = 0; i < hit.documents().size(); i++) {
                    int document = hit.documents().get(i);
                    if (!counted.getAndSet(document)) {
                        scores[document] = (short) (scores[document] + steps);
                    }
                }
            }
        }
    }

    PlaceIndex index() {
        return index;
    }

    int[] listBest(int limit) {
        return pickBest(limit, consumer -> {
            for (int from = 0; from < named.length(); ) {
                int document = named.nextSetBit(from);
                if (document == NO_MORE_DOCS) {
                    return;
                }
                consumer.accept(document);
                from = document + 1;
            }
        });
    }

    int[] listBestAreas(int limit) {
        return pickBest(limit, index::forEachArea);
    }

    /** The best streets and landmarks in a box that have one of these typed words in their name. */
    int[] listBestIn(Envelope box, int positions, int limit) {
        return pickBest(
                limit,
                consumer -> IntStream.of(index.listIn(box))
                        .filter(document -> (nameWords[document] & positions) != 0)
                        .forEach(consumer));
    }

    /** Picks the best documents. Of equal scores, it takes the lowest document numbers. */
    private int[] pickBest(int limit, Consumer<IntConsumer> documents) {
        LongHeap best = new LongHeap(limit);
        documents.accept(document -> {
            if (nameWords[document] != 0) {
                best.insertWithOverflow(((long) scores[document] << Integer.SIZE) | (Integer.MAX_VALUE - document));
            }
        });
        int[] picked = new int[best.size()];
        for (int i = picked.length - 1; i >= 0; i--) {
            picked[i] = Integer.MAX_VALUE - (int) best.pop();
        }
        return picked;
    }
}
