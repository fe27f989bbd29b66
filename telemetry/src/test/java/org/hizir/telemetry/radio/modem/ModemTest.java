package org.hizir.telemetry.radio.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hizir.telemetry.radio.frame.FrameFinder;
import org.hizir.telemetry.radio.frame.Frames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModemTest {
    private static final int FRAMES = 30;
    private static final int RATE = 16_000;

    private final Random random = new Random(1);

    private byte[] randomReply() {
        byte[] block = new byte[28];
        random.nextBytes(block);
        return Frames.wrapBlock(block);
    }

    private float[] withNoise(float[] sound, int rate, double ebN0Decibels) {
        double deviation = 0.5 * Math.sqrt(rate / 4800.0 / Math.pow(10, ebN0Decibels / 10));
        float[] noisy = new float[sound.length];
        for (int i = 0; i < sound.length; i++) {
            noisy[i] = (float) (0.2 * (sound[i] + deviation * random.nextGaussian()));
        }
        return noisy;
    }

    private int countRead(int sendRate, int hearRate, double decibels, UnaryOperator<float[]> channel) {
        List<byte[]> heard = new ArrayList<>();
        Demodulator modem = new Demodulator(hearRate, new FrameFinder(heard::add));
        int read = 0;
        for (int i = 0; i < FRAMES; i++) {
            byte[] frame = randomReply();
            modem.accept(withNoise(new float[random.nextInt(hearRate / 10)], hearRate, decibels));
            modem.accept(channel.apply(
                    withNoise(Bell202.modulate(frame, Bell202.SHORTEST_LEAD, sendRate), hearRate, decibels)));
            modem.finish();
            read += heard.stream().anyMatch(bytes -> Arrays.equals(bytes, frame)) ? 1 : 0;
        }
        return read;
    }

    @ParameterizedTest
    @CsvSource({
        "8000, 8000, 20, 30",
        "11025, 11025, 90, 30",
        "96000, 96000, 14, 30",
        "22050, 22050, 10, 29",
        "48000, 48000, 8, 24",
        "47520, 48000, 14, 29",
        "48480, 48000, 14, 29"
    })
    void readsRepliesInNoiseAndFromAWrongClock(int sendRate, int hearRate, int decibels, int least) {
        assertThat(countRead(sendRate, hearRate, decibels, sound -> sound)).isGreaterThanOrEqualTo(least);
    }

    @Test
    void readsThroughDeEmphasisAnInvertedWireAndAnOffset() {
        UnaryOperator<float[]> receiver = sound -> {
            float[] out = new float[sound.length];
            float low = 0;
            for (int i = 0; i < sound.length; i++) {
                low += 0.12f * (sound[i] - low);
                out[i] = 0.2f - low;
            }
            return out;
        };
        assertThat(countRead(RATE, RATE, 16, receiver)).isGreaterThanOrEqualTo(29);
    }

    /** A vowel: the harmonics of a voice. */
    private static float[] syllable(int millis) {
        float[] sound = new float[RATE * millis / 1000];
        for (int i = 0; i < sound.length; i++) {
            for (int harmonic = 2; harmonic < 16; harmonic++) {
                sound[i] += (float) (0.6
                        / Math.sqrt(harmonic)
                        * Math.sin(2 * Math.PI * 140 * harmonic * i / RATE + harmonic * harmonic));
            }
        }
        return sound;
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20, 90})
    void burstsAndSpeechAreBusyAndHissIsNot(int decibels) {
        Demodulator modem = new Demodulator(RATE, next -> {});
        Predicate<float[]> busyAfter = sound -> {
            modem.accept(withNoise(sound, RATE, decibels));
            return modem.isBusy();
        };
        for (int tenth = 0; tenth < 50; tenth++) {
            assertThat(busyAfter.test(new float[RATE / 10])).as("hiss").isFalse();
        }
        assertThat(busyAfter.test(Bell202.modulate(randomReply(), Bell202.SHORTEST_LEAD, RATE)))
                .as("a burst")
                .isTrue();
        assertThat(busyAfter.test(new float[RATE / 8])).as("just after it").isFalse();
        for (int word = 0; word < 12; word++) {
            assertThat(busyAfter.test(syllable(300))).as("a word").isTrue();
            assertThat(busyAfter.test(new float[RATE / 3])).as("between words").isTrue();
        }
        assertThat(busyAfter.test(new float[RATE])).as("after the last").isFalse();
    }
}
