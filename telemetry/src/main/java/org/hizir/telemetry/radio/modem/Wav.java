package org.hizir.telemetry.radio.modem;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.hizir.base.BadInputException;

/** A WAV file, read as a stream. The JDK's reader is not used, as it cannot say why it refuses one. */
public final class Wav {
    private static final int INTEGERS = 1;
    private static final int FLOATS = 3;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int PLAIN_FORMAT_BYTES = 16;
    private static final int EXTENDED_FORMAT_BYTES = 26;
    private static final int HEADER_BYTES = 44;
    private static final int MOST_CHANNELS = 32;
    private static final int BLOCK_FRAMES = 1024;

    private final InputStream in;
    private final Pcm pcm;
    private long leftBytes;

    private Wav(InputStream in, Pcm pcm, long statedBytes) {
        this.in = in;
        this.pcm = pcm;
        // A recorder that was killed, or wrote to a pipe, never filled in the length.
        leftBytes = statedBytes == 0 || statedBytes >= Integer.MAX_VALUE ? Long.MAX_VALUE : statedBytes;
    }

    /** Reads up to the start of the sound. */
    public static Wav open(String name, InputStream in) throws IOException {
        String start = new String(in.readNBytes(12), US_ASCII);
        if (!(start.startsWith("RIFF") || start.startsWith("RF64")) || !start.endsWith("WAVE")) {
            throw refuse(name, start.isEmpty() ? "is empty" : "is not a WAV file");
        }
        try {
            Pcm pcm = null;
            while (true) {
                ByteBuffer header = readExactly(in, 8);
                String kind = US_ASCII.decode(header.slice(0, 4)).toString();
                long size = Integer.toUnsignedLong(header.getInt(4));
                long unread = size + size % 2;
                if (kind.equals("data")) {
                    if (pcm == null) {
                        throw refuse(name, "does not say what format its sound has");
                    }
                    return new Wav(in, pcm, size);
                } else if (kind.equals("fmt ") && size >= PLAIN_FORMAT_BYTES) {
                    ByteBuffer format = readExactly(in, (int) Math.min(size, EXTENDED_FORMAT_BYTES));
                    pcm = readFormat(name, format);
                    unread -= format.capacity();
                }
                // The bytes are read and dropped, as a pipe cannot skip.
                for (; unread > 0; unread -= BLOCK_FRAMES) {
                    readExactly(in, (int) Math.min(unread, BLOCK_FRAMES));
                }
            }
        } catch (EOFException e) {
            throw refuse(name, "ends before its sound begins");
        }
    }

    /** What goes before so many bytes of {@link Pcm#plain} sound. */
    public static byte[] header(int rate, int soundBytes) {
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(US_ASCII))
                .putInt(HEADER_BYTES - 8 + soundBytes)
                .put("WAVEfmt ".getBytes(US_ASCII))
                .putInt(PLAIN_FORMAT_BYTES)
                .putShort((short) INTEGERS)
                .putShort((short) 1)
                .putInt(rate)
                .putInt(rate * Short.BYTES)
                .putShort((short) Short.BYTES)
                .putShort((short) Short.SIZE)
                .put("data".getBytes(US_ASCII))
                .putInt(soundBytes)
                .array();
    }

    public Pcm pcm() {
        return pcm;
    }

    /** The next stretch of sound; empty at the end, wherever the file was cut. */
    public byte[] readBlock() throws IOException {
        byte[] block = in.readNBytes((int) Math.min(leftBytes, (long) BLOCK_FRAMES * pcm.frameBytes()));
        leftBytes -= block.length;
        return block;
    }

    private static Pcm readFormat(String name, ByteBuffer format) {
        int coding = format.getChar(0);
        if (coding == EXTENSIBLE && format.capacity() == EXTENDED_FORMAT_BYTES) {
            coding = format.getChar(24);
        }
        int channels = format.getChar(2);
        int bits = format.getChar(14);
        if (coding != INTEGERS && coding != FLOATS) {
            throw refuse(name, "is compressed (WAV format " + coding + ")");
        }
        if (!(coding == FLOATS ? Set.of(32, 64) : Set.of(8, 16, 24, 32)).contains(bits)) {
            throw refuse(name, "has samples of " + bits + " bits");
        }
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw refuse(name, "has " + channels + " channels");
        }
        return new Pcm(Bell202.requireRate(format.getInt(4)), channels, bits / 8, coding == FLOATS);
    }

    private static ByteBuffer readExactly(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static BadInputException refuse(String name, String fault) {
        return new BadInputException(
                name + " " + fault + ". Save the recording as a WAV of 8, 16, 24 or 32-bit PCM, or of floats");
    }
}
