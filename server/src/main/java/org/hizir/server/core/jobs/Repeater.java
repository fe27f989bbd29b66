package org.hizir.server.core.jobs;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A background thread that does one job again and again, and outlives the job's failures. */
public final class Repeater implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Repeater.class);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

    private final String name;
    private final CountDownLatch open = new CountDownLatch(1);

    public Repeater(String name) {
        this.name = name;
    }

    /** Runs the job after each pause, which is in real time even when the centre's clock runs faster. */
    public void every(Duration pause, Runnable job) {
        Thread thread = new Thread(() -> repeat(pause, job), name);
        thread.setDaemon(true);
        // Tomcat takes a thread that inherited its class loader for a leak.
        thread.setContextClassLoader(getClass().getClassLoader());
        thread.start();
    }

    private void repeat(Duration pause, Runnable job) {
        boolean failing = false;
        while (isOpenAfter(failing ? PAUSE_AFTER_FAILURE.plus(pause) : pause)) {
            try {
                job.run();
                failing = false;
            } catch (RuntimeException e) {
                if (!failing && open.getCount() > 0) {
                    LOG.warn("{} failed, and will keep trying: {}", name, e.toString());
                }
                failing = true;
            }
        }
    }

    private boolean isOpenAfter(Duration pause) {
        try {
            return !open.await(pause.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Lets a run in progress finish, and starts no other. */
    @Override
    public void close() {
        open.countDown();
    }
}
