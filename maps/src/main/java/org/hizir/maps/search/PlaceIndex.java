package org.hizir.maps.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.hizir.maps.features.Features;
import org.locationtech.jts.geom.Envelope;

/** The Lucene index. It only narrows a map down to candidates; {@link Match} judges them. */
final class PlaceIndex {
    private static final String NAME = "name";
    private static final String LOCALITY = "locality";
    private static final String KIND = "kind";
    private static final String BOUNDS = "bounds";
    private static final String ENTRY = "entry";
    private static final String COURSE = "course";
    private static final String BREVITY = "brevity";

    /** Of equal candidates, those with the shortest names have the least left untyped. */
    private static final Sort BEST_FIRST = new Sort(SortField.FIELD_SCORE, new SortField(BREVITY, SortField.Type.LONG));

    record Hit(int document, Entry entry) {}

    private final Directory directory;
    private final DirectoryReader reader;
    private final IndexSearcher searcher;

    PlaceIndex(Path folder) throws IOException {
        directory = FSDirectory.open(folder);
        reader = DirectoryReader.open(directory);
        searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
    }

    static void write(Features features, Path folder) throws IOException {
        Map<String, List<String>> terms = new HashMap<>();
        IndexWriterConfig config = new IndexWriterConfig()
                .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
                .setMergeScheduler(new SerialMergeScheduler())
                .setCommitOnClose(false);
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(directory, config)) {
            Entries.forEach(features, (entry, course) -> {
                try {
                    writer.addDocument(
                            toDocument(entry, course, name -> terms.computeIfAbsent(name, PlaceIndex::listTerms)));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
            writer.forceMerge(1);
            writer.commit();
        }
    }

    private static Document toDocument(Entry entry, Course course, Function<String, List<String>> termsOf) {
        Document document = new Document();
        addTerms(NAME, termsOf.apply(entry.name()), document);
        addTerms(LOCALITY, termsOf.apply(entry.locality().neighbourhood()), document);
        addTerms(LOCALITY, termsOf.apply(entry.locality().district()), document);
        document.add(new StringField(KIND, entry.kind().name(), Field.Store.NO));
        document.add(new NumericDocValuesField(BREVITY, entry.name().length()));
        document.add(new BinaryDocValuesField(ENTRY, EntryCodec.encode(entry)));
        document.add(new BinaryDocValuesField(COURSE, EntryCodec.encode(course)));
        if (!course.lines().isEmpty()) {
            Envelope bounds = course.bounds();
            document.add(new DoubleRange(BOUNDS, southWest(bounds), northEast(bounds)));
        }
        return document;
    }

    private static void addTerms(String field, List<String> terms, Document document) {
        terms.forEach(term -> document.add(new StringField(field, term, Field.Store.NO)));
    }

    /** Nearly every street is a "Sokağı": as a term of its own it would make every street a candidate. */
    private static List<String> listTerms(String name) {
        List<String> words = Words.list(name);
        return Words.listRuns(words).stream()
                .filter(run -> run.start() == 0 || !Words.isGeneric(words.get(run.start())))
                .map(Words.Run::text)
                .toList();
    }

    /** The entries whose name has a typed word, those with the most typed words first. */
    List<Hit> listCandidates(Question question, int limit) throws IOException {
        BooleanQuery.Builder query = new BooleanQuery.Builder();
        BooleanQuery.Builder anyInName = new BooleanQuery.Builder();
        for (Words.Run run : question.runs()) {
            List<Query> readings = new ArrayList<>();
            for (String field : List.of(NAME, LOCALITY)) {
                readings.add(worth(1, new TermQuery(new Term(field, run.text()))));
                question.findPrefix(run)
                        .ifPresent(prefix -> readings.add(worth(0.7f, new PrefixQuery(new Term(field, prefix)))));
                if (field.equals(NAME)) {
                    readings.forEach(reading -> anyInName.add(reading, Occur.SHOULD));
                }
            }
            query.add(new DisjunctionMaxQuery(readings, 0), Occur.SHOULD);
        }
        return list(query.add(anyInName.build(), Occur.FILTER).build(), limit);
    }

    private static Query worth(float score, Query query) {
        return new BoostQuery(new ConstantScoreQuery(query), score);
    }

    List<Hit> listStreetsIn(Envelope box) throws IOException {
        return listAll(DoubleRange.newIntersectsQuery(BOUNDS, southWest(box), northEast(box)));
    }

    List<Hit> listOfKind(Place.Kind kind) throws IOException {
        return listAll(new TermQuery(new Term(KIND, kind.name())));
    }

    Course getCourse(Hit hit) throws IOException {
        return EntryCodec.decodeCourse(read(COURSE, hit.document()));
    }

    private List<Hit> listAll(Query query) throws IOException {
        return list(query, Math.max(1, searcher.count(query)));
    }

    private List<Hit> list(Query query, int limit) throws IOException {
        List<Hit> hits = new ArrayList<>();
        for (ScoreDoc found : searcher.search(query, limit, BEST_FIRST).scoreDocs) {
            hits.add(new Hit(found.doc, EntryCodec.decodeEntry(read(ENTRY, found.doc))));
        }
        return hits;
    }

    private BytesRef read(String field, int document) throws IOException {
        LeafReaderContext leaf = reader.leaves().get(ReaderUtil.subIndex(document, reader.leaves()));
        BinaryDocValues values = DocValues.getBinary(leaf.reader(), field);
        values.advanceExact(document - leaf.docBase);
        return values.binaryValue();
    }

    private static double[] southWest(Envelope box) {
        return new double[] {box.getMinY(), box.getMinX()};
    }

    private static double[] northEast(Envelope box) {
        return new double[] {box.getMaxY(), box.getMaxX()};
    }

    Runnable getRelease() {
        List<Closeable> parts = List.of(reader, directory);
        return () -> IOUtils.closeWhileHandlingException(parts);
    }
}
