package org.hizir.telemetry.radio.modem;

import java.util.function.IntConsumer;

/** Turns sound into bytes as it comes. Like a UART on an open line it makes bytes of noise too: frames must be checked. */
public final class Demodulator {
    private static final double HUM_HZ = 100;
    private static final double WHISPER = 1e-12;

    private final int rate;
    private final Tone mark;
    private final Tone space;
    private final Trellis trellis;
    private final ChannelSense sense;
    private final double humGain;
    private double hum;
    /** In units of which a sample lasts {@code TICK_RATE}, and a tick {@code rate}. */
    private int leftOfTick;

    public Demodulator(int rate, IntConsumer listener) {
        this.rate = Bell202.requireRate(rate);
        mark = new Tone(Bell202.MARK_HZ, rate);
        space = new Tone(Bell202.SPACE_HZ, rate);
        trellis = new Trellis(mark, space, listener);
        sense = new ChannelSense(rate);
        humGain = 2 * Math.PI * HUM_HZ / rate;
        leftOfTick = rate;
    }

    /** Takes samples between -1 and 1. */
    public void accept(float[] samples) {
        for (float sample : samples) {
            double value = sample + WHISPER - hum;
            hum += humGain * value;
            sense.addSample(value);
            int leftOfSample = Tone.TICK_RATE;
            while (leftOfSample >= leftOfTick) {
                add(value * leftOfTick);
                leftOfSample -= leftOfTick;
                endTick();
            }
            add(value * leftOfSample);
            leftOfTick -= leftOfSample;
            mark.endSample();
            space.endSample();
        }
    }

    /** Call this at the end of the sound, to settle its last bytes. */
    public void finish() {
        accept(new float[rate / 20]);
    }

    /** Whether somebody is speaking or sending. Any thread may ask. */
    public boolean isBusy() {
        return sense.isBusy();
    }

    private void add(double weighted) {
        mark.add(weighted);
        space.add(weighted);
    }

    private void endTick() {
        leftOfTick = rate;
        mark.endTick();
        space.endTick();
        trellis.advance();
        sense.addTick(2 * trellis.getBitStrength() / ((double) rate * Tone.TICKS_PER_BIT));
    }
}
