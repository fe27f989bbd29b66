package org.hizir.telemetry.radio.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.hizir.telemetry.radio.modem.Bell202;

/** A hardware modem, which sends mark for as long as it is keyed and has no byte. */
public final class SerialLink extends Link {
    /** This is the time of several bytes, and longer than a USB adapter holds bytes back. */
    private static final long QUIET_NANOS = Duration.ofMillis(50).toNanos();

    private final InputStream in;
    private final OutputStream out;
    private final BooleanSupplier squelchOpen;
    private final Duration lead;
    private volatile long lastByteNanos = System.nanoTime();

    public SerialLink(
            InputStream in, OutputStream out, PushToTalk pushToTalk, BooleanSupplier squelchOpen, Duration lead) {
        super(pushToTalk);
        this.in = in;
        this.out = out;
        this.squelchOpen = squelchOpen;
        this.lead = lead;
    }

    @Override
    boolean isBusy() {
        return squelchOpen.getAsBoolean() || System.nanoTime() - lastByteNanos < QUIET_NANOS;
    }

    @Override
    void transmit(byte[] bytes) throws IOException, InterruptedException {
        Thread.sleep(lead.toMillis());
        writeAndWait(out, bytes, Bell202.timeOnAir(bytes.length, Duration.ZERO));
    }

    @Override
    void receive(IntConsumer listener) throws IOException {
        for (int next = in.read(); next >= 0; next = in.read()) {
            lastByteNanos = System.nanoTime();
            listener.accept(next);
        }
    }
}
