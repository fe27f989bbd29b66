package org.hizir.maps.tiles;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hizir.base.BadInputException;

/**
 * All tiles in one file: their bytes, then an index sorted by key (key, offset, length), then the number of tiles and
 * a mark that shows the file to be whole.
 */
final class TileArchive {
    private static final int MARK = 0x487A5431; // "HzT1"
    private static final int ENTRY_BYTES = Long.BYTES + 2 * Integer.BYTES;
    private static final int TRAILER_BYTES = 2 * Integer.BYTES;

    private final ByteBuffer bytes;
    private final int count;
    private final int indexStart;

    private TileArchive(ByteBuffer bytes) {
        this.bytes = bytes;
        this.count = bytes.getInt(bytes.limit() - TRAILER_BYTES);
        this.indexStart = bytes.limit() - TRAILER_BYTES - count * ENTRY_BYTES;
    }

    static TileArchive open(Path file) throws IOException {
        // Mapped, because an interrupt of one reading thread would close a channel for all.
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            if (bytes.limit() < TRAILER_BYTES || bytes.getInt(bytes.limit() - Integer.BYTES) != MARK) {
                throw new IOException(file + " is damaged. Import the map again.");
            }
            return new TileArchive(bytes);
        }
    }

    byte[] get(TileId tile) {
        int low = 0;
        int high = count - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int entry = indexStart + middle * ENTRY_BYTES;
            long key = bytes.getLong(entry);
            if (key < tile.key()) {
                low = middle + 1;
            } else if (key > tile.key()) {
                high = middle - 1;
            } else {
                byte[] found = new byte[bytes.getInt(entry + Long.BYTES + Integer.BYTES)];
                bytes.get(bytes.getInt(entry + Long.BYTES), found);
                return found;
            }
        }
        return new byte[0];
    }

    static final class Appender implements AutoCloseable {
        private record Entry(long key, int offset, int length) {}

        private final List<Entry> index = new ArrayList<>();
        private final DataOutputStream out;

        Appender(Path file) throws IOException {
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        }

        void add(TileId tile, byte[] content) throws IOException {
            if (content.length > 0) {
                index.add(new Entry(tile.key(), out.size(), content.length));
                out.write(content);
            }
        }

        void finish() throws IOException {
            index.sort(Comparator.comparingLong(Entry::key));
            for (Entry entry : index) {
                out.writeLong(entry.key());
                out.writeInt(entry.offset());
                out.writeInt(entry.length());
            }
            out.writeInt(index.size());
            out.writeInt(MARK);
            // The stream's count stops at this value.
            if (out.size() == Integer.MAX_VALUE) {
                throw new BadInputException("The map's tiles would pass 2 GB. Import an extract of one province.");
            }
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
