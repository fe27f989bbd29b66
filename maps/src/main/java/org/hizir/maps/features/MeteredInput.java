package org.hizir.maps.features;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** A stream of a file's bytes that reports the share that has been read. */
public final class MeteredInput extends FilterInputStream {
    private final long size;
    private final DoubleConsumer progress;
    private long done;

    private MeteredInput(Path file, long size, DoubleConsumer progress) throws IOException {
        super(Files.newInputStream(file));
        this.size = Math.max(1, size);
        this.progress = progress;
    }

    /** The stream is buffered. */
    public static InputStream open(Path file, DoubleConsumer progress) throws IOException {
        return new BufferedInputStream(new MeteredInput(file, Files.size(file), progress), 1 << 16);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        done += Math.max(0, count);
        progress.accept((double) done / size);
        return count;
    }
}
