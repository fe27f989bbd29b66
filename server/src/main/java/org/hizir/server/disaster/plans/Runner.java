package org.hizir.server.disaster.plans;

import java.time.Duration;
import org.hizir.planning.report.Results;
import org.hizir.planning.run.RunProgress;
import org.hizir.server.core.platform.Repeater;
import org.hizir.server.core.platform.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Works through the queue of runs, one at a time on each node. */
@Component
final class Runner implements AutoCloseable {
    /** How much of a search is lost if the centre dies. */
    private static final long SAVE_EVERY_NANOS = Duration.ofSeconds(5).toNanos();

    private final Runs runs;
    private final Settings settings;
    private final Repeater repeater = new Repeater("runs");
    private volatile boolean open = true;
    private long savedNanos = System.nanoTime();

    Runner(Runs runs, Settings settings) {
        this.runs = runs;
        this.settings = settings;
        repeater.every(Duration.ofSeconds(1), () -> runs.claim().ifPresent(this::perform));
    }

    private void perform(Runs.Run run) {
        var order = new Worker.Order(
                runs.getContents(run.id()).region(),
                run.parameters(),
                settings.dataFolder().toAbsolutePath().toString());
        WorkerProcess.Outcome outcome =
                WorkerProcess.run(order, (progress, best) -> open && report(run.id(), progress, best));
        Runs.RunState state =
                switch (outcome.ending()) {
                    case finished -> Runs.RunState.finished;
                    case cancelled -> Runs.RunState.cancelled;
                    case badInput, noAnswer, cutOff -> Runs.RunState.failed;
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
        repeater.close();
    }
}
