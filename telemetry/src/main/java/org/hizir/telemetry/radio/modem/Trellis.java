package org.hizir.telemetry.radio.modem;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bytes whose waveform best fits the sound: a Viterbi search over bits, byte framing and timing at once.
 *
 * <p>The sender's phase is continuous, so the bits before say what phase the next must start with. Each candidate carries
 * that expectation as a fading sum of its own past, some bits long, and scores by how much the next bit adds to it.
 * A candidate ends at every tick, so there is no clock to recover.
 */
final class Trellis {
    /** Nearer to 1 hears more in noise, and bears less jitter in the sender's phase. */
    private static final double FADE = 0.77;
    /** How fast a candidate learns by what fraction the sender's tones are off, and the most that it believes. */
    private static final double DRIFT_GAIN = 0.001;

    private static final double MOST_DRIFT = 0.015;
    /** In bits' worth of score. They keep noise from inventing a byte or shifting the clock. */
    private static final double BYTE_COST = 0.15;

    private static final double SLIP_COST = 0.1;
    /** Candidates compete only once their last bits agree, as a wrong bit shows in the phase of those that follow. */
    private static final int HISTORIES = 1 << 2;

    private static final int BETWEEN_BYTES = 0;
    private static final int BEFORE_STOP = 9;
    private static final int STATES = Bell202.BITS_PER_BYTE * HISTORIES;
    private static final int BIT = Tone.TICKS_PER_BIT;
    private static final int KEPT_TICKS = 16;
    private static final int SETTLING_TICKS = 18 * BIT;
    private static final int HALF_BYTE_TICKS = 5 * BIT;

    private static final class Letter {
        final int value;
        final long endTick;

        @Nullable
        Letter previous;

        Letter(int value, long endTick, @Nullable Letter previous) {
            this.value = value;
            this.endTick = endTick;
            this.previous = previous;
        }
    }

    private static final class Candidate {
        double score = Double.NEGATIVE_INFINITY;
        double re;
        double im;
        double strength;
        double drift;
        int bits;

        @Nullable
        Letter letters;
    }

    private final Tone mark;
    private final Tone space;
    private final IntConsumer listener;
    private final Candidate[][] candidates = new Candidate[KEPT_TICKS][STATES];
    private long tick;
    private long toldUntil;
    private double strength;

    Trellis(Tone mark, Tone space, IntConsumer listener) {
        this.mark = mark;
        this.space = space;
        this.listener = listener;
        for (Candidate[] row : candidates) {
            Arrays.setAll(row, state -> new Candidate());
            row[HISTORIES - 1].score = 0;
        }
    }

    /** Takes in the tick that the tones have just ended. */
    void advance() {
        tick++;
        for (Candidate candidate : endingAgo(0)) {
            candidate.score = Double.NEGATIVE_INFINITY;
        }
        Candidate[] bitAgo = endingAgo(BIT);
        for (int history = 0; history < HISTORIES; history++) {
            extend(bitAgo, BETWEEN_BYTES, history, 0, 1, space.over(BIT), BYTE_COST);
            for (int place = 1; place < BEFORE_STOP; place++) {
                extend(bitAgo, place, history, 0, place + 1, space.over(BIT), 0);
                extend(bitAgo, place, history, 1, place + 1, mark.over(BIT), 0);
            }
            // A stop bit or a pause may be a tick short or long, which follows a sender whose clock is off.
            for (int ticks = BIT - 1; ticks <= BIT + 1; ticks++) {
                double cost = ticks == BIT ? 0 : SLIP_COST;
                extend(endingAgo(ticks), BEFORE_STOP, history, 1, BETWEEN_BYTES, mark.over(ticks), cost);
                extend(endingAgo(ticks), BETWEEN_BYTES, history, 1, BETWEEN_BYTES, mark.over(ticks), cost);
            }
        }
        if (tick % BIT == 0) {
            Candidate best = findBest();
            strength = best.strength;
            tell(best.letters);
        }
    }

    /** The size of one bit's correlation along the best candidate. */
    double getBitStrength() {
        return strength * (1 - FADE);
    }

    private void extend(
            Candidate[] row, int place, int history, int bit, int nextPlace, Tone.Stretch heard, double cost) {
        Candidate from = row[place * HISTORIES + history];
        if (from.score == Double.NEGATIVE_INFINITY) {
            return;
        }
        // The drift turns the phase by so little that two terms do for its sine and cosine.
        double extra = from.drift * heard.radians;
        double along = 1 - extra * extra / 2;
        double turnRe = FADE * (heard.turnRe * along - heard.turnIm * extra);
        double turnIm = FADE * (heard.turnIm * along + heard.turnRe * extra);
        double expectedRe = from.re * turnRe - from.im * turnIm;
        double expectedIm = from.re * turnIm + from.im * turnRe;
        double re = expectedRe + heard.re;
        double im = expectedIm + heard.im;
        double size = Math.sqrt(re * re + im * im);
        double score = from.score + size - from.strength * (FADE + cost * (1 - FADE));
        Candidate to = endingAgo(0)[nextPlace * HISTORIES + ((history << 1 | bit) & (HISTORIES - 1))];
        if (score > to.score) {
            to.score = score;
            double phaseLead = (expectedRe * heard.im - expectedIm * heard.re) / (size * size);
            to.drift = Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, from.drift + DRIFT_GAIN * phaseLead));
            to.re = re;
            to.im = im;
            to.strength = size;
            to.bits = from.bits >> 1 | bit << 7;
            to.letters = place == BEFORE_STOP ? new Letter(from.bits, tick, from.letters) : from.letters;
        }
    }

    private Candidate[] endingAgo(int ticks) {
        return candidates[(int) (tick - ticks) & (KEPT_TICKS - 1)];
    }

    /** The right candidate's bit may have ended at any of the last ticks, so each is credited with the time since. */
    private Candidate findBest() {
        Candidate best = endingAgo(0)[0];
        double bestScore = best.score;
        double scorePerTick = getBitStrength() / BIT;
        for (int ticks = 0; ticks < BIT; ticks++) {
            for (Candidate candidate : endingAgo(ticks)) {
                double score = candidate.score + ticks * scorePerTick;
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Passes on the bytes that are old enough to be settled. A rival may hold a told byte, a tick or two later. */
    private void tell(@Nullable Letter letter) {
        if (letter == null) {
            return;
        }
        if (letter.endTick <= toldUntil + HALF_BYTE_TICKS) {
            letter.previous = null;
            return;
        }
        tell(letter.previous);
        if (letter.endTick <= tick - SETTLING_TICKS) {
            toldUntil = letter.endTick;
            listener.accept(letter.value);
        }
    }
}
