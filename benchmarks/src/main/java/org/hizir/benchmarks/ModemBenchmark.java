package org.hizir.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.telemetry.radio.frame.FrameFinder;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.modem.Bell202;
import org.hizir.telemetry.radio.modem.Demodulator;

/** Reads the same noisy replies with the modem and with a plain correlator that decides each bit by itself. */
public final class ModemBenchmark {
    private static final int RATE = 48_000;
    private static final int FRAMES = 200;
    private static final int ROUNDS = 3;

    private ModemBenchmark() {}

    public static void main(String[] args) {
        for (int decibels : new int[] {14, 12, 10, 8, 7, 6}) {
            Random random = new Random(decibels);
            List<byte[]> sent =
                    Stream.generate(() -> randomReply(random)).limit(FRAMES).toList();
            float[] sound = transmit(sent, decibels, random);
            System.out.printf(
                    Locale.ROOT,
                    "%2d dB Eb/N0   modem: %s   per bit: %s%n",
                    decibels,
                    measure(sent, sound, ModemBenchmark::readWithModem),
                    measure(sent, sound, ModemBenchmark::readPerBit));
        }
        Duration lead = Duration.ofMillis(150);
        for (int bytes : new int[] {Frames.QUERY_BYTES, 17, 18, Frames.REPLY_BYTES, 114, 214}) {
            int samples = Bell202.modulate(new byte[bytes], lead, RATE).length;
            System.out.printf(Locale.ROOT, "%3d bytes take %4d ms on the air%n", bytes, samples * 1000 / RATE);
        }
    }

    private static String measure(List<byte[]> sent, float[] sound, BiConsumer<float[], IntConsumer> reader) {
        Set<String> heard = new HashSet<>();
        long bestNanos = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            reader.accept(
                    sound, new FrameFinder(frame -> heard.add(HexFormat.of().formatHex(frame))));
            bestNanos = Math.min(bestNanos, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        long right = sent.stream()
                .map(HexFormat.of()::formatHex)
                .filter(heard::contains)
                .count();
        return String.format(
                Locale.ROOT,
                "%5.1f%% read, %4.0f times real time",
                100.0 * right / FRAMES,
                1e9 * sound.length / RATE / bestNanos);
    }

    private static byte[] randomReply(Random random) {
        byte[] block = new byte[28];
        random.nextBytes(block);
        return Frames.wrapBlock(block);
    }

    private static float[] transmit(List<byte[]> frames, int decibels, Random random) {
        float[] sound = new float[frames.size() * RATE / 2];
        for (int i = 0; i < frames.size(); i++) {
            float[] burst = Bell202.modulate(frames.get(i), Bell202.SHORTEST_LEAD, RATE);
            System.arraycopy(burst, 0, sound, i * RATE / 2 + random.nextInt(RATE / 20), burst.length);
        }
        double noise = 0.5 * Math.sqrt(RATE / (4.0 * Bell202.BAUD) / Math.pow(10, decibels / 10.0));
        for (int i = 0; i < sound.length; i++) {
            sound[i] = (float) (0.2 * (sound[i] + noise * random.nextGaussian()));
        }
        return sound;
    }

    private static void readWithModem(float[] sound, IntConsumer listener) {
        Demodulator modem = new Demodulator(RATE, listener);
        modem.accept(sound);
        modem.finish();
    }

    /** Compares the two tones' energy over a sliding bit, and reads the result as a UART would. */
    private static void readPerBit(float[] sound, IntConsumer listener) {
        int bit = RATE / Bell202.BAUD;
        float[] mark = slideEnergy(sound, Bell202.MARK_HZ, bit);
        float[] space = slideEnergy(sound, Bell202.SPACE_HZ, bit);
        for (int at = 0; at + Bell202.BITS_PER_BYTE * bit < sound.length; at++) {
            int middle = at + bit / 2;
            if (space[at] > mark[at] && space[middle] > mark[middle]) {
                int value = 0;
                for (int k = 1; k <= 8; k++) {
                    value = value >> 1 | (mark[middle + k * bit] > space[middle + k * bit] ? 0x80 : 0);
                }
                listener.accept(value);
                at = middle + 9 * bit;
            }
        }
    }

    private static float[] slideEnergy(float[] sound, int hertz, int window) {
        int period = RATE / 200;
        double[] cos = IntStream.range(0, period)
                .mapToDouble(i -> Math.cos(2 * Math.PI * hertz * i / RATE))
                .toArray();
        double[] sin = IntStream.range(0, period)
                .mapToDouble(i -> Math.sin(2 * Math.PI * hertz * i / RATE))
                .toArray();
        float[] energy = new float[sound.length];
        double re = 0;
        double im = 0;
        for (int i = 0; i < sound.length; i++) {
            re += sound[i] * cos[i % period];
            im += sound[i] * sin[i % period];
            if (i >= window) {
                re -= sound[i - window] * cos[(i - window) % period];
                im -= sound[i - window] * sin[(i - window) % period];
            }
            energy[i] = (float) (re * re + im * im);
        }
        return energy;
    }
}
