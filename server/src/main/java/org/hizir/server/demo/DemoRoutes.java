package org.hizir.server.demo;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Map;
import org.hizir.server.api.Code;
import org.hizir.server.api.Refusal;
import org.hizir.server.journal.Journal;
import org.hizir.server.platform.Settings;
import org.hizir.server.platform.Sql;
import org.hizir.server.roles.Permission;
import org.hizir.server.roles.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The switch by which a visitor takes over from the demo's own dispatcher. A real centre answers 404. */
@RestController
@RequestMapping("/api/v1/demo")
final class DemoRoutes {
    record DemoState(boolean autopilot) {}

    private final Settings settings;
    private final Sql sql;
    private final Journal journal;
    private volatile DemoState state = new DemoState(true);

    DemoRoutes(Settings settings, Sql sql, Journal journal) {
        this.settings = settings;
        this.sql = sql;
        this.journal = journal;
    }

    @GetMapping
    @Requires(Permission.ownAccount)
    DemoState getDemo() {
        if (!settings.isDemo()) {
            throw new Refusal(Code.notFound, "This centre is not a demo");
        }
        return state;
    }

    @PutMapping
    @Requires(Permission.dispatchUrgent)
    @Operation(summary = "Takes over from the demo's own dispatcher, or hands back")
    DemoState setDemo(@RequestBody DemoState wanted) {
        return getDemo().equals(wanted)
                ? wanted
                : sql.transaction(() -> {
                    state = wanted;
                    journal.record("demo", "autopilot", wanted.autopilot() ? "handedBack" : "takenOver", Map.of());
                    return wanted;
                });
    }
}
