package org.hizir.telemetry.radio.frame;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Finds frames in a stream of bytes. At each byte it asks whether a frame ends there, so noise or a frame that was cut
 * short never hides or delays the next. A query has no check, so noise and other frames can seem to hold one.
 */
public final class FrameFinder implements IntConsumer {
    private final Consumer<byte[]> listener;
    private final byte[] recent = new byte[Frames.LONGEST_BYTES];

    public FrameFinder(Consumer<byte[]> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(int next) {
        int end = recent.length;
        System.arraycopy(recent, 1, recent, 0, end - 1);
        recent[end - 1] = (byte) next;
        for (int start = end - Frames.QUERY_BYTES; start >= 0; start--) {
            if (Frames.isFrame(recent, start, end)) {
                listener.accept(Arrays.copyOfRange(recent, start, end));
            }
        }
    }
}
