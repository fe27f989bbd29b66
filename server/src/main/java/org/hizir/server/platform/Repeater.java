package org.hizir.server.platform;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A background thread that does one job again and again, and outlives the job's failures. */
public final class Repeater implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Repeater.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

    private final String name;
    private volatile boolean closed;

    public Repeater(String name) {
        this.name = name;
    }

    /** Runs the job after each pause, which is in real time even when the centre's clock runs faster. */
    public void every(Duration pause, Runnable job) {
        Thread thread = new Thread(() -> repeat(pause, job), name);
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(Duration pause, Runnable job) {
        boolean failing = false;
        for (pause(pause); !closed; pause(pause)) {
            try {
                job.run();
                failing = false;
            } catch (RuntimeException e) {
                if (!failing && !closed) {
                    LOG.warn("{} failed, and will keep trying: {}", name, e.toString());
                }
                failing = true;
                pause(PAUSE_AFTER_FAILURE);
            }
        }
    }

    public static void pause(Duration duration) {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }

    /** Lets a run in progress finish, and starts no other. */
    @Override
    public void close() {
        closed = true;
    }
}
