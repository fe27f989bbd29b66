package org.hizir.maps.features;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Splits a PBF file into its blocks. A file that ends inside one is refused: taken for whole, it would put half a city
 * into service.
 */
final class PbfReader {
    // Field numbers, from the format's fileformat.proto and osmformat.proto.
    private static final int BLOCK_TYPE = 1;
    private static final int BLOCK_SIZE = 3;
    private static final int RAW_DATA = 1;
    private static final int RAW_SIZE = 2;
    private static final int ZLIB_DATA = 3;
    private static final int REQUIRED_FEATURES = 4;

    // The format's own limits.
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOCK_BYTES = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private static final int BUILDINGS_OF_A_TOWN = 5_000;

    private final InputStream in;
    private final OsmData data = new OsmData();
    private long offset;

    private PbfReader(InputStream in) {
        this.in = in;
    }

    static OsmData read(InputStream in) throws IOException {
        PbfReader reader = new PbfReader(in);
        while (reader.hasMore()) {
            long start = reader.offset;
            try {
                reader.readBlock();
            } catch (InvalidProtocolBufferException | DataFormatException | IndexOutOfBoundsException garbled) {
                throw new DamagedFileException("it is damaged in the block at byte " + start, garbled);
            }
        }
        reader.requireRelations();
        return reader.data;
    }

    /** Relations come last. An extract of roads alone may have none, but one with a town's buildings always has some. */
    private void requireRelations() {
        if (data.relations.isEmpty()
                && data.taggedWays.stream()
                                .filter(way -> way.tags().has("building"))
                                .count()
                        >= BUILDINGS_OF_A_TOWN) {
            throw new DamagedFileException("it has no boundaries or turn restrictions, so it is very likely cut off"
                    + " after its ways (if you know that it is whole, convert it to .osm)");
        }
    }

    private boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private void readBlock() throws IOException, DataFormatException {
        int headerBytes =
                take(Integer.BYTES, Integer.BYTES).asReadOnlyByteBuffer().getInt();
        PbfMessage header = new PbfMessage(take(headerBytes, MAX_HEADER_BYTES));
        PbfMessage block =
                new PbfMessage(unpack(new PbfMessage(take(header.getNumber(BLOCK_SIZE, -1), MAX_BLOCK_BYTES))));
        switch (header.getBytes(BLOCK_TYPE).toStringUtf8()) {
            case "OSMHeader" -> block.listBytes(REQUIRED_FEATURES).forEach(feature -> require(feature.toStringUtf8()));
            case "OSMData" -> new PbfBlock(block, data).read();
            // No checksum guards the type's name, so skipping an unknown one could lose a block in silence.
            default -> throw new DataFormatException("unknown block type");
        }
    }

    private ByteString take(long count, int limit) throws IOException, DataFormatException {
        byte[] bytes = in.readNBytes(checkLength(count, limit));
        offset += bytes.length;
        if (bytes.length < count) {
            throw new DamagedFileException("it is cut off after " + offset + " bytes");
        }
        return ByteString.copyFrom(bytes);
    }

    private static int checkLength(long length, int limit) throws DataFormatException {
        if (length < 0 || length > limit) {
            throw new DataFormatException("impossible length " + length);
        }
        return (int) length;
    }

    private static void require(String feature) {
        if (!KNOWN_FEATURES.contains(feature)) {
            throw new DamagedFileException("it is not a plain extract, as it needs " + feature);
        }
    }

    private static ByteString unpack(PbfMessage blob) throws DataFormatException {
        if (!blob.listBytes(RAW_DATA).isEmpty()) {
            return blob.getBytes(RAW_DATA);
        }
        if (blob.listBytes(ZLIB_DATA).isEmpty()) {
            throw new DamagedFileException("it is damaged, or compressed with something other than zlib");
        }
        byte[] block = new byte[checkLength(blob.getNumber(RAW_SIZE, -1), MAX_BLOCK_BYTES)];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(blob.getBytes(ZLIB_DATA).toByteArray());
            if (inflater.inflate(block) != block.length || !inflater.finished()) {
                throw new DataFormatException("the block is not as long as it says");
            }
            return ByteString.copyFrom(block);
        } finally {
            inflater.end();
        }
    }
}
