package org.hizir.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps what a command starts running until the process is told to end, and then stops it, the last first. */
public final class RunningServices implements AutoCloseable {
    private final Deque<Runnable> stops = new ArrayDeque<>();

    public RunningServices() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "shutdown"));
    }

    /** A signal that comes during the start waits for it, so that no database is left running. */
    public synchronized <T> T start(Supplier<T> start, Consumer<T> stop) {
        T started = start.get();
        stops.push(() -> stop.accept(started));
        return started;
    }

    public void awaitEnd() {
        new Semaphore(0).acquireUninterruptibly();
    }

    @Override
    public synchronized void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
