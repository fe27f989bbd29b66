package org.hizir.maps.features;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/**
 * Splits a PBF file into its blocks. The ready-made readers take a file that ends inside a block for a whole one,
 * which would put half a city into service.
 */
final class PbfReader {
    // The format's own limits.
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_BLOCK_BYTES = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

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
        return reader.data;
    }

    private boolean hasMore() throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private void readBlock() throws IOException, DataFormatException {
        int headerBytes = ByteBuffer.wrap(take(Integer.BYTES, Integer.BYTES)).getInt();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(headerBytes, MAX_HEADER_BYTES));
        byte[] block = unpack(Fileformat.Blob.parseFrom(take(header.getDatasize(), MAX_BLOCK_BYTES)));
        switch (header.getType()) {
            case "OSMHeader" -> readHeader(Osmformat.HeaderBlock.parseFrom(block));
            case "OSMData" -> new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(block)).addTo(data);
            // No writer makes other types, and no checksum guards this name: skipping would lose a block in silence.
            default -> throw new DataFormatException("unknown block type");
        }
    }

    private byte[] take(int count, int limit) throws IOException, DataFormatException {
        if (count < 0 || count > limit) {
            throw new DataFormatException("impossible length " + count);
        }
        byte[] bytes = in.readNBytes(count);
        offset += bytes.length;
        if (bytes.length < count) {
            throw new DamagedFileException("it is cut off after " + offset + " bytes");
        }
        return bytes;
    }

    private void readHeader(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!KNOWN_FEATURES.contains(feature)) {
                throw new DamagedFileException("it is not a plain extract, as it needs " + feature);
            }
        }
        data.generator = header.getWritingprogram();
    }

    private static byte[] unpack(Fileformat.Blob blob) throws DataFormatException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new DamagedFileException("it is damaged, or compressed with something other than zlib");
        }
        if (blob.getRawSize() < 0 || blob.getRawSize() > MAX_BLOCK_BYTES) {
            throw new DataFormatException("impossible length " + blob.getRawSize());
        }
        Inflater inflater = new Inflater();
        try {
            byte[] block = new byte[blob.getRawSize()];
            inflater.setInput(blob.getZlibData().asReadOnlyByteBuffer());
            if (inflater.inflate(block) != block.length || !inflater.finished()) {
                throw new DataFormatException("the block is not as long as it says");
            }
            return block;
        } finally {
            inflater.end();
        }
    }
}
