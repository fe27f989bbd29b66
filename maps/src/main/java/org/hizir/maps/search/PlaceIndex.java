package org.hizir.maps.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.locationtech.jts.geom.Envelope;

/**
 * Entries in a Lucene index, found by word, kind or position, and known by their document numbers. It is released when
 * the last thread lets go of it: unmapping it under one can crash the JVM.
 */
final class PlaceIndex {
    /** Beginnings up to this length are terms of their own, as each stands for too many words to look up. */
    static final int START_LETTERS = 2;

    private static final Cleaner CLEANER = Cleaner.create();

    enum Field {
        /** The words that tell a name from others. */
        NAME,
        START,
        /** The words that support a name: its "Caddesi", its sort, its neighbourhood and its district. */
        CONTEXT,
        STREET,
        THING,
        KIND,
        BOUNDS,
        ENTRY,
        COURSE
    }

    /** Takes a word and the documents that have it, which it must be done with when it returns. */
    interface PostingsConsumer {
        void accept(String word, DocIdSetIterator documents) throws IOException;
    }

    private final DirectoryReader reader;
    private final IndexSearcher searcher;
    private final Vocabulary nameWords;
    private final Vocabulary contextWords;
    private final int[] areas;

    PlaceIndex(Directory directory) throws IOException {
        reader = DirectoryReader.open(directory);
        List<Closeable> parts = List.of(reader, directory);
        CLEANER.register(this, () -> IOUtils.closeWhileHandlingException(parts));
        searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        nameWords = readVocabulary(Field.NAME);
        contextWords = readVocabulary(Field.CONTEXT);
        areas = Stream.of(Place.Kind.neighbourhood, Place.Kind.district, Place.Kind.town)
                .flatMapToInt(kind -> IntStream.of(listOfKind(kind)))
                .toArray();
    }

    private Vocabulary readVocabulary(Field field) throws IOException {
        List<String> words = new ArrayList<>();
        TermsEnum terms = openTerms(field);
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
            words.add(term.utf8ToString());
        }
        return new Vocabulary(words);
    }

    private TermsEnum openTerms(Field field) throws IOException {
        Terms terms = MultiTerms.getTerms(reader, field.name());
        return terms == null ? TermsEnum.EMPTY : terms.iterator();
    }

    int size() {
        return reader.maxDoc();
    }

    /** Whether any name or locality has this word or, if it is open, a word that starts so. */
    boolean knows(String word, boolean open) {
        return open
                ? nameWords.hasStart(word) || contextWords.hasStart(word)
                : nameWords.has(word) || contextWords.has(word);
    }

    Vocabulary getVocabulary(Field field) {
        return field == Field.NAME ? nameWords : contextWords;
    }

    void forEachPostings(Field field, Iterable<String> words, PostingsConsumer consumer) {
        read(() -> {
            TermsEnum terms = openTerms(field);
            PostingsEnum documents = null;
            for (String word : words) {
                if (terms.seekExact(new BytesRef(word))) {
                    documents = terms.postings(documents, PostingsEnum.NONE);
                    consumer.accept(word, documents);
                }
            }
            return terms;
        });
    }

    void forEachArea(IntConsumer consumer) {
        for (int document : areas) {
            consumer.accept(document);
        }
    }

    /** The streets and landmarks whose own box touches this one. */
    int[] listIn(Envelope box) {
        return list(touching(box));
    }

    int[] listStreetsIn(Envelope box) {
        return list(both(having(Field.KIND, Place.Kind.street.name()), touching(box)));
    }

    int[] listStreetsCalled(String name, Envelope box) {
        return list(both(having(Field.STREET, Words.key(name)), touching(box)));
    }

    int[] listStretchesOf(int thing) {
        return list(having(Field.THING, String.valueOf(thing)));
    }

    int[] listOfKind(Place.Kind kind) {
        return list(having(Field.KIND, kind.name()));
    }

    Entry getEntry(int document) {
        return read(() -> EntryCodec.decodeEntry(readBytes(Field.ENTRY, document)));
    }

    StreetCourse getCourse(int document) {
        return read(() -> EntryCodec.decodeCourse(readBytes(Field.COURSE, document)));
    }

    private BytesRef readBytes(Field field, int document) throws IOException {
        BinaryDocValues values = Objects.requireNonNull(MultiDocValues.getBinaryValues(reader, field.name()));
        values.advanceExact(document);
        return values.binaryValue();
    }

    private int[] list(Query query) {
        return read(() -> {
            IntArrayList found = new IntArrayList();
            Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
            for (LeafReaderContext leaf : reader.leaves()) {
                Scorer scorer = weight.scorer(leaf);
                DocIdSetIterator documents = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
                while (documents.nextDoc() != NO_MORE_DOCS) {
                    found.add(leaf.docBase + documents.docID());
                }
            }
            return found.toArray();
        });
    }

    private <T> T read(IOSupplier<T> lookup) {
        try {
            return lookup.get();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private static Query having(Field field, String term) {
        return new TermQuery(new org.apache.lucene.index.Term(field.name(), term));
    }

    private static Query touching(Envelope box) {
        return DoubleRange.newIntersectsQuery(Field.BOUNDS.name(), southWest(box), northEast(box));
    }

    private static Query both(Query one, Query other) {
        return new BooleanQuery.Builder()
                .add(one, Occur.FILTER)
                .add(other, Occur.FILTER)
                .build();
    }

    static double[] southWest(Envelope box) {
        return new double[] {box.getMinY(), box.getMinX()};
    }

    static double[] northEast(Envelope box) {
        return new double[] {box.getMaxY(), box.getMaxX()};
    }
}
