package org.hizir.telemetry.radio.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.IntConsumer;
import org.hizir.telemetry.radio.modem.Bell202;
import org.hizir.telemetry.radio.modem.Demodulator;
import org.hizir.telemetry.radio.modem.Pcm;

/** Our own modem, on streams of {@link Pcm#plain} sound. */
public final class AudioLink extends Link {
    private static final int BLOCKS_PER_SECOND = 100;
    /** A pipe may carry nothing between bursts, and its last sound must not hold the channel for ever. */
    private static final long STALE_NANOS = Duration.ofMillis(500).toNanos();

    /** Opening a named pipe waits for its other end, so it is left to the listening thread. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private final Source source;
    private final OutputStream out;
    private final Pcm pcm;
    private final Duration lead;
    private volatile boolean busy = true;
    private volatile long lastSoundNanos = System.nanoTime();

    public AudioLink(Source source, OutputStream out, int rate, PushToTalk pushToTalk, Duration lead) {
        super(pushToTalk);
        this.source = source;
        this.out = out;
        this.pcm = Pcm.plain(rate);
        this.lead = lead;
    }

    @Override
    boolean isBusy() {
        return busy && System.nanoTime() - lastSoundNanos < STALE_NANOS;
    }

    @Override
    void transmit(byte[] bytes) throws IOException, InterruptedException {
        writeAndWait(
                out,
                Pcm.toPlainBytes(Bell202.modulate(bytes, lead, pcm.rate())),
                Bell202.timeOnAir(bytes.length, lead));
    }

    @Override
    void receive(IntConsumer listener) throws IOException {
        Demodulator modem = new Demodulator(pcm.rate(), listener);
        byte[] block = new byte[pcm.rate() / BLOCKS_PER_SECOND * pcm.frameBytes()];
        try (InputStream in = source.open()) {
            while (in.readNBytes(block, 0, block.length) == block.length) {
                modem.accept(pcm.toSamples(block, 0));
                busy = modem.isBusy();
                lastSoundNanos = System.nanoTime();
            }
        }
    }
}
