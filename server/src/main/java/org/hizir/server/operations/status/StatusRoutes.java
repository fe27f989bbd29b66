package org.hizir.server.operations.status;

import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
final class StatusRoutes {
    /** How much has been set up, and how much work is open. */
    record Counts(
            long stations,
            long hospitals,
            long units,
            long accounts,
            long casesWaiting,
            long callsQueued,
            long missionsOpen) {}

    record CentreStatus(List<StatusChecks.Check> checks, Counts counts) {}

    private final StatusChecks checks;
    private final Sql sql;
    private final PrometheusMeterRegistry registry;
    private final MultiGauge trouble;
    private final MultiGauge lastSeen;
    private final MultiGauge open;

    StatusRoutes(StatusChecks checks, Sql sql, PrometheusMeterRegistry registry) {
        this.checks = checks;
        this.sql = sql;
        this.registry = registry;
        trouble = MultiGauge.builder("hizir.trouble")
                .description("1 if this part needs attention")
                .register(registry);
        lastSeen = MultiGauge.builder("hizir.last.seen")
                .baseUnit("seconds")
                .description("When it last worked, in Unix time")
                .register(registry);
        open = MultiGauge.builder("hizir.open").description("Work in hand").register(registry);
    }

    @GetMapping("/status")
    @Requires(Permission.viewStatus)
    CentreStatus getStatus() {
        return new CentreStatus(checks.list(), sql.get("""
                select (select count(*) from stations) as stations, (select count(*) from hospitals) as hospitals,
                  (select count(*) from units) as units, (select count(*) from users where role <> 'admin' and not disabled) as accounts,
                  (select count(*) from cases where status = 'waiting') as cases_waiting,
                  (select count(*) from calls where state = 'queued') as calls_queued,
                  (select count(*) from missions where ended_at is null) as missions_open""", Counts.class));
    }

    @GetMapping(path = "/metrics", produces = "text/plain;version=0.0.4;charset=utf-8")
    @Requires(Permission.viewStatus)
    @Operation(summary = "This node's metrics, for Prometheus")
    String getMetrics() {
        CentreStatus status = getStatus();
        trouble.register(
                status.checks().stream()
                        .map(check -> row("part", check.part(), check.health() == StatusChecks.Health.trouble ? 1 : 0))
                        .toList(),
                true);
        lastSeen.register(
                status.checks().stream()
                        .flatMap(check -> Stream.ofNullable(check.time())
                                .map(time -> row("part", check.part(), time.getEpochSecond())))
                        .toList(),
                true);
        Counts counts = status.counts();
        open.register(
                List.of(
                        row("kind", "casesWaiting", counts.casesWaiting()),
                        row("kind", "callsQueued", counts.callsQueued()),
                        row("kind", "missions", counts.missionsOpen())),
                true);
        return registry.scrape();
    }

    private static MultiGauge.Row<Number> row(String label, Object name, long value) {
        return MultiGauge.Row.of(Tags.of(label, name.toString()), value);
    }
}
