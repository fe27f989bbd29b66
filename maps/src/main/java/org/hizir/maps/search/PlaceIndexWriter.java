package org.hizir.maps.search;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.Directory;
import org.hizir.maps.search.PlaceIndex.Field;
import org.locationtech.jts.geom.Envelope;

/** Writes a {@link PlaceIndex}, with short and prominent names first: of equal candidates, those are tried first. */
final class PlaceIndexWriter implements Closeable {
    private static final String ORDER = "order";
    private static final int PROMINENCE_STEPS = 1_000;

    private final IndexWriter writer;
    private final Map<String, Phrase> localityPhrases = new HashMap<>();

    private PlaceIndexWriter(Directory directory) throws IOException {
        writer = new IndexWriter(
                directory,
                new IndexWriterConfig()
                        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
                        .setMergeScheduler(new SerialMergeScheduler())
                        .setIndexSort(new Sort(new SortField(ORDER, SortField.Type.LONG)))
                        .setCommitOnClose(false));
    }

    static void write(Directory directory, Consumer<BiConsumer<Entry, StreetCourse>> entries) throws IOException {
        try (PlaceIndexWriter writer = new PlaceIndexWriter(directory)) {
            entries.accept(writer::add);
            writer.commit();
        }
    }

    private void add(Entry entry, StreetCourse course) {
        Phrase name = Phrase.of(entry.names().searched());
        Document document = new Document();
        addWords(entry, name, document);
        if (entry.isStreet()) {
            add(Field.STREET, Words.key(entry.names().searched()), document);
        }
        if (entry.names().shown().equals(entry.names().official())) {
            add(Field.THING, String.valueOf(entry.thing()), document);
        }
        if (!entry.secondary()) {
            add(Field.KIND, entry.kind().name(), document);
        }
        if (!entry.isArea()) {
            Envelope bounds = entry.getBounds(course);
            document.add(
                    new DoubleRange(Field.BOUNDS.name(), PlaceIndex.southWest(bounds), PlaceIndex.northEast(bounds)));
        }
        long order = Math.round(PROMINENCE_STEPS * (2 * Integer.bitCount(name.telling()) - entry.prominence()));
        document.add(new NumericDocValuesField(ORDER, order));
        document.add(new BinaryDocValuesField(Field.ENTRY.name(), EntryCodec.encode(entry)));
        document.add(new BinaryDocValuesField(Field.COURSE.name(), EntryCodec.encode(course)));
        try {
            writer.addDocument(document);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void addWords(Entry entry, Phrase name, Document document) {
        for (Phrase.Run run : name.runs()) {
            add(Field.NAME, run.text(), document);
            for (int letters = 1;
                    letters <= Math.min(PlaceIndex.START_LETTERS, run.text().length());
                    letters++) {
                add(Field.START, run.text().substring(0, letters), document);
            }
        }
        name.words().stream().filter(Word::isGeneric).forEach(word -> add(Field.CONTEXT, word.text(), document));
        Locality locality = entry.locality();
        for (String context : List.of(entry.names().sort(), locality.neighbourhood(), locality.district())) {
            localityPhrases
                    .computeIfAbsent(context, Phrase::of)
                    .runs()
                    .forEach(run -> add(Field.CONTEXT, run.text(), document));
        }
    }

    private static void add(Field field, String term, Document document) {
        document.add(new StringField(field.name(), term, Store.NO));
    }

    private void commit() throws IOException {
        writer.forceMerge(1);
        writer.commit();
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
