package org.hizir.server.operations.demo;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** What only a demo has: a made-up past, and the switch by which a visitor takes over. A real centre answers 404. */
@RestController
@RequestMapping("/api/v1/demo")
final class DemoRoutes {
    /** {@code drill}: an earthquake is being played, until its incident is closed. */
    record DemoState(boolean autopilot, boolean drill) {}

    /** What is left out stays as it is. */
    record DemoChange(@Nullable Boolean autopilot, @Nullable Boolean drill) {}

    record Past(List<DemoHistory.PastCall> calls) {}

    private final DemoHistory history;
    private final Settings settings;
    private final Sql sql;
    private final Journal journal;
    private volatile DemoState state = new DemoState(true, false);

    DemoRoutes(Settings settings, Sql sql, Journal journal, DemoHistory history) {
        this.history = history;
        this.settings = settings;
        this.sql = sql;
        this.journal = journal;
    }

    @GetMapping
    @Requires(Permission.ownAccount)
    DemoState getDemo() {
        if (!settings.isDemo()) {
            throw new Refusal(ProblemCode.notFound, "This centre is not a demo");
        }
        return state;
    }

    @PutMapping("/history")
    @Requires(Permission.manageUsers)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Hidden // For the demo's own simulation, and no part of the public surface.
    void enterHistory(@RequestBody Past past) {
        getDemo();
        history.enter(past.calls());
    }

    @PutMapping
    @Requires(Permission.dispatchUrgent)
    @Operation(summary = "Takes over from the demo's own dispatcher, hands back, or starts an earthquake drill")
    synchronized DemoState setDemo(@RequestBody DemoChange change) {
        DemoState before = getDemo();
        DemoState wanted = new DemoState(
                requireNonNullElse(change.autopilot(), before.autopilot()),
                requireNonNullElse(change.drill(), before.drill()));
        return before.equals(wanted)
                ? wanted
                : sql.transaction(() -> {
                    state = wanted;
                    if (wanted.autopilot() == before.autopilot()) {
                        journal.record("demo", "drill", wanted.drill() ? "started" : "ended", Map.of());
                    } else {
                        journal.record("demo", "autopilot", wanted.autopilot() ? "handedBack" : "takenOver", Map.of());
                    }
                    return wanted;
                });
    }
}
