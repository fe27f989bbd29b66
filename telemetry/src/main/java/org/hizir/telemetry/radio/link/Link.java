package org.hizir.telemetry.radio.link;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.hizir.telemetry.radio.frame.Frame;
import org.hizir.telemetry.radio.frame.FrameFinder;
import org.hizir.telemetry.radio.frame.Frames;
import org.hizir.telemetry.radio.polling.PollingParty;
import org.jspecify.annotations.Nullable;

/** A radio, through some modem. A thread of its own listens. */
public abstract class Link {
    private static final long TURN_MILLIS = 10;

    private final BlockingQueue<Frame> heard = new LinkedBlockingQueue<>();
    private final PushToTalk pushToTalk;
    private volatile @Nullable IOException failure;

    Link(PushToTalk pushToTalk) {
        this.pushToTalk = pushToTalk;
    }

    /** Tells the party what was heard, waiting a moment for it, and sends what the party has to say. Throws if the radio is lost. */
    public final void serve(PollingParty party, LongSupplier clockMillis) throws IOException, InterruptedException {
        for (Frame frame = heard.poll(TURN_MILLIS, TimeUnit.MILLISECONDS); frame != null; frame = heard.poll()) {
            party.hear(frame, clockMillis.getAsLong());
        }
        IOException lost = failure;
        if (lost != null) {
            throw lost;
        }
        Optional<Frame> next = party.speak(isBusy(), clockMillis.getAsLong());
        if (next.isPresent()) {
            try {
                pushToTalk.set(true);
                transmit(Frames.encode(next.get()));
            } finally {
                pushToTalk.set(false);
            }
            party.finishSpeaking(clockMillis.getAsLong());
        }
    }

    abstract boolean isBusy();

    /** Returns when the last bit has left. */
    abstract void transmit(byte[] bytes) throws IOException, InterruptedException;

    /** Passes on the bytes that come, until there can be no more. */
    abstract void receive(IntConsumer listener) throws IOException;

    public final Link listen() {
        Thread thread = new Thread(
                () -> {
                    try {
                        receive(new FrameFinder(bytes -> Frames.decode(bytes).ifPresent(heard::add)));
                        failure = new EOFException("its input has ended");
                    } catch (IOException e) {
                        failure = e;
                    }
                },
                "radio");
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    /** A write returns once the bytes are in a buffer, which is before they are on the air. */
    static void writeAndWait(OutputStream out, byte[] bytes, Duration playing)
            throws IOException, InterruptedException {
        long endNanos = System.nanoTime() + playing.toNanos();
        out.write(bytes);
        out.flush();
        TimeUnit.NANOSECONDS.sleep(endNanos - System.nanoTime());
    }
}
