package org.hizir.telemetry.radio.modem;

import java.math.BigInteger;
import java.util.Arrays;

/** Correlates the sound with one tone, in ticks of an eighth of a bit, whatever the sample rate. */
final class Tone {
    static final int TICKS_PER_BIT = 8;
    static final int TICK_RATE = TICKS_PER_BIT * Bell202.BAUD;

    /** Both tones are multiples of this, so both repeat after its period. */
    private static final int COMMON_HZ = 200;

    private static final int KEPT_TICKS = 16;
    /** Keeps sums away from subnormal numbers, which are slow, in perfect silence. */
    private static final double WHISPER = 1e-12;

    /** A stretch of this tone that ends now: what was heard of it, and how far it turns the phase. */
    static final class Stretch {
        double re;
        double im;
        final double radians;
        final double turnRe;
        final double turnIm;

        private Stretch(double radians) {
            this.radians = radians;
            turnRe = Math.cos(radians);
            turnIm = Math.sin(radians);
        }
    }

    private final Wave atSamples;
    private final Wave atTicks;
    private final double[] pastRe = new double[KEPT_TICKS];
    private final double[] pastIm = new double[KEPT_TICKS];
    private final Stretch[] stretches = new Stretch[TICKS_PER_BIT + 2];
    private double re;
    private double im;
    private int newest;

    Tone(int hertz, int rate) {
        atSamples = new Wave(hertz, rate);
        atTicks = new Wave(hertz, TICK_RATE);
        Arrays.setAll(stretches, ticks -> new Stretch(2 * Math.PI * hertz * ticks / TICK_RATE));
    }

    /** Adds the present sample, or the part of it that lies in the present tick. */
    void add(double value) {
        re += value * atSamples.cos();
        im -= value * atSamples.sin();
    }

    void endSample() {
        atSamples.advance();
    }

    void endTick() {
        newest = (newest + 1) % KEPT_TICKS;
        pastRe[newest] = re;
        pastIm[newest] = im;
        re = 0;
        im = 0;
        atTicks.advance();
        double sumRe = WHISPER;
        double sumIm = 0;
        for (int ticks = 1; ticks < stretches.length; ticks++) {
            int at = (newest + 1 - ticks) & (KEPT_TICKS - 1);
            sumRe += pastRe[at];
            sumIm += pastIm[at];
            stretches[ticks].re = sumRe * atTicks.cos() - sumIm * atTicks.sin();
            stretches[ticks].im = sumRe * atTicks.sin() + sumIm * atTicks.cos();
        }
    }

    /** The last ticks, up to one more than a bit. Its angle is the phase that the tone would have now. */
    Stretch over(int ticks) {
        return stretches[ticks];
    }

    private static final class Wave {
        private final double[] cos;
        private final double[] sin;
        private int at;

        Wave(int hertz, int rate) {
            int period = rate
                    / BigInteger.valueOf(rate)
                            .gcd(BigInteger.valueOf(COMMON_HZ))
                            .intValue();
            cos = new double[period];
            sin = new double[period];
            Arrays.setAll(cos, step -> Math.cos(2 * Math.PI * hertz * step / rate));
            Arrays.setAll(sin, step -> Math.sin(2 * Math.PI * hertz * step / rate));
        }

        double cos() {
            return cos[at];
        }

        double sin() {
            return sin[at];
        }

        void advance() {
            at = at + 1 == cos.length ? 0 : at + 1;
        }
    }
}
