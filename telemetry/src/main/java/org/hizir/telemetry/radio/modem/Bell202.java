package org.hizir.telemetry.radio.modem;

import java.time.Duration;
import org.hizir.base.BadInputException;

/** 1200 baud, 8N1, low bit first, with a phase that runs on from bit to bit. */
public final class Bell202 {
    public static final int BAUD = 1200;
    public static final int MARK_HZ = 1200;
    public static final int SPACE_HZ = 2200;
    public static final int BITS_PER_BYTE = 10;
    public static final Duration SHORTEST_LEAD = Duration.ofMillis(100);

    private static final int LOWEST_RATE = 8000;
    private static final int HIGHEST_RATE = 384_000;
    /** Long enough for a listener to settle on the last byte. */
    private static final int TAIL_BITS = 24;

    private static final double AMPLITUDE = 0.5;

    private Bell202() {}

    /** One burst: the lead of mark, the bytes, and a short tail of mark. */
    public static float[] modulate(byte[] bytes, Duration lead, int rate) {
        int leadBits = countBits(lead);
        long bits = leadBits + (long) bytes.length * BITS_PER_BYTE + TAIL_BITS;
        float[] samples = new float[Math.toIntExact(bits * requireRate(rate) / BAUD)];
        int next = 0;
        double cycles = 0;
        for (int bit = 0; bit < bits; bit++) {
            double hertz = isMark(bytes, bit - leadBits) ? MARK_HZ : SPACE_HZ;
            for (; next < samples.length && (long) next * BAUD < (bit + 1L) * rate; next++) {
                double seconds = (double) next / rate - (double) bit / BAUD;
                samples[next] = (float) (AMPLITUDE * Math.sin(2 * Math.PI * (cycles + hertz * seconds)));
            }
            cycles = (cycles + hertz / BAUD) % 1;
        }
        return samples;
    }

    /** How long a burst holds the channel. */
    public static Duration timeOnAir(int bytes, Duration lead) {
        return Duration.ofSeconds(countBits(lead) + (long) bytes * BITS_PER_BYTE + TAIL_BITS)
                .dividedBy(BAUD);
    }

    public static int requireRate(int rate) {
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
            throw new BadInputException(
                    "The modem needs " + LOWEST_RATE + " to " + HIGHEST_RATE + " samples a second, not " + rate);
        }
        return rate;
    }

    private static int countBits(Duration time) {
        return (int) (time.toMillis() * BAUD / 1000);
    }

    private static boolean isMark(byte[] bytes, int bit) {
        if (bit < 0 || bit >= bytes.length * BITS_PER_BYTE) {
            return true;
        }
        int framed = 1 << 9 | Byte.toUnsignedInt(bytes[bit / BITS_PER_BYTE]) << 1;
        return (framed >> (bit % BITS_PER_BYTE) & 1) == 1;
    }
}
