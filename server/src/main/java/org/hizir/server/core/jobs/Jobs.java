package org.hizir.server.core.jobs;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Runs each {@link Job} on a thread of its own, from when the whole centre has been built until it stops. */
@Component
public final class Jobs implements SmartLifecycle, MeterBinder {
    private final Map<Job, Repeater> repeaters = new EnumMap<>(Job.class);
    private final Map<Job, Runnable> work = new EnumMap<>(Job.class);
    private volatile boolean running;

    public Jobs() {
        for (Job job : Job.values()) {
            repeaters.put(job, new Repeater(job.name()));
        }
    }

    /** Gives a job its work, from a constructor. A job that the settings leave off is given none. */
    public void assign(Job job, Runnable oneRun) {
        if (running || work.putIfAbsent(job, oneRun) != null) {
            throw new IllegalStateException("The job " + job + " must be given its work once, before the start");
        }
    }

    /** A line for each job that is failing. It leaves out the failure's message, which may quote personal data. */
    public List<String> describeFailing() {
        List<String> lines = new ArrayList<>();
        repeaters.forEach((job, repeater) -> repeater.findRecentFailure()
                .ifPresent(cause -> lines.add(job.description() + " (" + job + ") failed with " + cause)));
        return lines;
    }

    @Override
    public void start() {
        running = true;
        repeaters.forEach((job, repeater) -> {
            Runnable oneRun = work.get(job);
            if (oneRun != null) {
                repeater.every(job.pause(), oneRun);
            }
        });
    }

    @Override
    public void stop() {
        running = false;
        repeaters.values().forEach(Repeater::close);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Before the web server starts and after it has stopped, as requests wait for the storing of their fixes. */
    @Override
    public int getPhase() {
        return 0;
    }

    /** The label is {@code name}, as Prometheus keeps {@code job} for itself. */
    @Override
    public void bindTo(MeterRegistry registry) {
        repeaters.forEach((job, repeater) -> {
            Gauge.builder(
                            "hizir.job.failing",
                            repeater,
                            watched -> watched.findRecentFailure().isPresent() ? 1 : 0)
                    .description("1 if this background job has failed within the last minute")
                    .tag("name", job.name())
                    .register(registry);
            FunctionCounter.builder("hizir.job.failures", repeater, Repeater::countFailures)
                    .description("How many runs of this background job have failed")
                    .tag("name", job.name())
                    .register(registry);
        });
    }
}
