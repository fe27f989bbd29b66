package org.hizir.server.core.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** A background thread that does one job again and again, and outlives the job's failures. */
public final class Repeater implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Repeater.class);

    /** A failure counts for this long, so that a job which fails only now and then is seen too. */
    static final Duration FAILURE_COUNTS_FOR = Duration.ofMinutes(1);

    private static final Duration SOONEST_RETRY = Duration.ofSeconds(1);

    /** Well within {@link #FAILURE_COUNTS_FOR}, so that an hourly job that keeps failing never looks sound. */
    private static final Duration LATEST_RETRY = Duration.ofSeconds(30);

    private final String name;
    private final LongSupplier nanoTime;
    private final CountDownLatch open = new CountDownLatch(1);
    private long failures;
    private long failedNanos;
    private String failureKind = "";

    public Repeater(String name) {
        this(name, System::nanoTime);
    }

    Repeater(String name, LongSupplier nanoTime) {
        this.name = name;
        this.nanoTime = nanoTime;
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
        Duration next = pause;
        while (isOpenAfter(next)) {
            next = runOnce(pause, job);
        }
    }

    /** Returns the pause before the next run. */
    Duration runOnce(Duration pause, Runnable job) {
        try {
            job.run();
            return pause;
        } catch (RuntimeException | Error failure) {
            // Closing cuts off whatever a job is waiting for, which is no failure.
            if (open.getCount() > 0) {
                noteFailure(failure);
            }
            return pause.compareTo(LATEST_RETRY) < 0 ? pause.plus(SOONEST_RETRY) : LATEST_RETRY;
        }
    }

    private synchronized void noteFailure(Throwable failure) {
        String kind =
                NestedExceptionUtils.getMostSpecificCause(failure).getClass().getSimpleName();
        if (!findRecentFailure().equals(Optional.of(kind))) {
            LOG.warn("The job {} has failed, and will keep trying", name, failure);
        }
        failures++;
        failedNanos = nanoTime.getAsLong();
        failureKind = kind;
    }

    /** The class of the latest failure's root cause, while that failure still counts. */
    synchronized Optional<String> findRecentFailure() {
        return failures > 0 && nanoTime.getAsLong() - failedNanos < FAILURE_COUNTS_FOR.toNanos()
                ? Optional.of(failureKind)
                : Optional.empty();
    }

    synchronized long countFailures() {
        return failures;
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
