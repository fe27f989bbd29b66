package org.hizir.server.disaster.plans;

import java.time.Duration;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.RunProgress;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Works through the queue of runs, one at a time on each node. */
@Component
final class RunExecutor implements AutoCloseable {
    /** How much of a search is lost if the centre dies. */
    private static final long SAVE_EVERY_NANOS = Duration.ofSeconds(5).toNanos();

    private final RunQueue runs;
    private final Settings settings;
    private volatile boolean open = true;
    private long savedNanos = System.nanoTime();

    RunExecutor(RunQueue runs, Settings settings, Jobs jobs) {
        this.runs = runs;
        this.settings = settings;
        jobs.assign(Job.planningRuns, () -> runs.claim().ifPresent(this::perform));
    }

    private void perform(RunQueue.Run run) {
        var order = new SolverMain.Order(
                runs.getContents(run.id()).region(),
                run.parameters(),
                settings.dataFolder().toAbsolutePath().toString());
        SolverProcess.Outcome outcome =
                SolverProcess.run(order, (progress, best) -> open && report(run.id(), progress, best));
        RunQueue.RunState state =
                switch (outcome.ending()) {
                    case finished -> RunQueue.RunState.finished;
                    case cancelled -> RunQueue.RunState.cancelled;
                    case badInput, noAnswer, cutOff -> RunQueue.RunState.failed;
                };
        runs.end(run.id(), state, outcome.results(), outcome.trouble());
    }

    private boolean report(long id, RunProgress progress, @Nullable Results best) {
        boolean due = System.nanoTime() - savedNanos > SAVE_EVERY_NANOS;
        savedNanos = due ? System.nanoTime() : savedNanos;
        try {
            return runs.report(id, progress, due ? best : null);
        } catch (DataAccessException databaseAway) {
            return true;
        }
    }

    @Override
    public void close() {
        open = false;
    }
}
