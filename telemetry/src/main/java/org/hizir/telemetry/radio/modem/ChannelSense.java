package org.hizir.telemetry.radio.modem;

import java.util.Arrays;

/**
 * Tells a channel in use from one that is silent or hisses steadily. A burst is sound that the modem's waveform explains;
 * speech is other sound that stands above the quietest recent moment.
 */
final class ChannelSense {
    private static final int WINDOWS_PER_SECOND = 25;
    private static final int FLOOR_WINDOWS = 3 * WINDOWS_PER_SECOND;
    /** -50 dB of full scale. */
    private static final double SILENT_POWER = 1e-5;

    private static final double LOUD_OVER_FLOOR = 3;
    private static final double BURST_SHARE = 0.5;
    /** Anything shorter may be the squelch closing after a burst. */
    private static final int SHORTEST_SPEECH_WINDOWS = 5;
    /** A speaker keeps the channel between words. */
    private static final int SPEECH_HOLD_WINDOWS = 18;

    private static final double VOICE_CENTRE_HZ = 1000;
    private static final double VOICE_Q = 0.4;

    private final double gain;
    private final double feedback1;
    private final double feedback2;
    private final double[] recentPowers = new double[FLOOR_WINDOWS];
    private double delayed1;
    private double delayed2;
    private double energy;
    private int samples;
    private double modemAmplitudes;
    private int ticks;
    private int window;
    private int loudWindows;
    private int heldWindows;
    /** Until it has listened, it cannot know. */
    private volatile boolean busy = true;

    ChannelSense(int rate) {
        // A two-pole filter that passes the voice band.
        double radians = 2 * Math.PI * VOICE_CENTRE_HZ / rate;
        double width = Math.sin(radians) / (2 * VOICE_Q);
        gain = width / (1 + width);
        feedback1 = 2 * Math.cos(radians) / (1 + width);
        feedback2 = (width - 1) / (1 + width);
        Arrays.fill(recentPowers, Double.POSITIVE_INFINITY);
    }

    void addSample(double value) {
        // The constant, which the filter does not pass, keeps its state away from subnormal numbers.
        double state = value + SILENT_POWER + feedback1 * delayed1 + feedback2 * delayed2;
        double voice = gain * (state - delayed2);
        delayed2 = delayed1;
        delayed1 = state;
        energy += voice * voice;
        samples++;
    }

    void addTick(double modemAmplitude) {
        modemAmplitudes += modemAmplitude;
        if (++ticks == Tone.TICK_RATE / WINDOWS_PER_SECOND) {
            judge(energy / samples, Math.pow(modemAmplitudes / ticks, 2) / 2);
            energy = 0;
            samples = 0;
            modemAmplitudes = 0;
            ticks = 0;
        }
    }

    boolean isBusy() {
        return busy;
    }

    private void judge(double power, double modemPower) {
        recentPowers[window] = power;
        window = (window + 1) % FLOOR_WINDOWS;
        double floor = Arrays.stream(recentPowers).min().orElseThrow();
        boolean burst = power > SILENT_POWER && modemPower > BURST_SHARE * power;
        boolean loud = power > SILENT_POWER && power > LOUD_OVER_FLOOR * floor;
        loudWindows = loud && !burst ? loudWindows + 1 : 0;
        boolean speech = loudWindows >= SHORTEST_SPEECH_WINDOWS || (loudWindows > 0 && heldWindows > 0);
        heldWindows = speech ? SPEECH_HOLD_WINDOWS : Math.max(0, heldWindows - 1);
        busy = burst || loud || heldWindows > 0;
    }
}
