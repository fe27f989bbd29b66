package org.hizir.server.operations.status;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.vehicles.broker.BrokerHealth;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Looks at each part of the centre. */
@Component
final class StatusChecks {
    private static final long LOW_DISK_BYTES = 2L << 30;
    private static final int RADIO_SILENCE_SECONDS = 60;
    private static final int UNSCHEDULED_BACKUP_HOURS = 24;

    enum Part {
        database,
        disk,
        clock,
        map,
        broker,
        exchange,
        radio,
        webhooks,
        backup,
        nodes,
        jobs
    }

    enum Health {
        ok,
        /** It has never been set up. */
        unused,
        trouble
    }

    /** {@code time} is when it was last known to work, where that says something. */
    record Check(
            Part part,
            Health health,
            String detail,
            @Nullable Instant time) {}

    private final Sql sql;
    private final Nodes nodes;
    private final BrokerHealth broker;
    private final CurrentMap map;
    private final Settings settings;

    StatusChecks(Sql sql, Nodes nodes, BrokerHealth broker, CurrentMap map, Settings settings) {
        this.sql = sql;
        this.nodes = nodes;
        this.broker = broker;
        this.map = map;
        this.settings = settings;
    }

    List<Check> list() {
        long freeBytes = settings.dataFolder().toFile().getUsableSpace();
        String brokerTrouble = broker.get().trouble();
        long late = sql.get(
                "select count(*) as late from deliveries where state = 'pending' and attempts > 1",
                row -> row.whole("late"));
        List<Nodes.Node> allNodes = nodes.list();
        return List.of(
                judge(
                        Part.database,
                        true,
                        sql.get(
                                "select 'PostgreSQL ' || current_setting('server_version') || ', ' || pg_size_pretty(pg_database_size(current_database())) as about",
                                row -> row.text("about")),
                        null),
                judge(
                        Part.disk,
                        freeBytes > LOW_DISK_BYTES,
                        String.format(Locale.ROOT, "%.1f GB free", freeBytes / 1e9),
                        null),
                checkClock(),
                map.isBroken()
                        ? judge(Part.map, false, "The map that was last imported cannot be read. Import it again", null)
                        : map.find()
                                .map(current ->
                                        judge(Part.map, true, current.summary().name(), null))
                                .orElse(unused(Part.map)),
                judge(Part.broker, brokerTrouble == null, requireNonNullElse(brokerTrouble, ""), null),
                // An exchange speaks only when somebody calls, so its silence proves nothing.
                sql.find(
                                "select arrived_at from calls where reference is not null order by id desc limit 1",
                                row -> judge(Part.exchange, true, "", row.time("arrived_at")))
                        .orElse(unused(Part.exchange)),
                checkRadio(),
                judge(Part.webhooks, late == 0, late == 0 ? "" : late + " not delivered yet", null),
                checkBackup(),
                checkNodes(allNodes),
                checkJobs(allNodes));
    }

    private Check checkClock() {
        Instant now = settings.clock().instant();
        long jump = nodes.measureJumpSeconds();
        long fromDatabase = Duration.between(sql.get("select now()", row -> row.time("now")), now)
                .toSeconds();
        boolean behind = sql.exists(
                "select from (select time from journal order by seq desc limit 100) newest where time > ?",
                now.plus(Field.CLOCK_TOLERANCE));
        List<String> faults = Stream.of(
                        jump == 0 ? "" : "It jumped by " + jump + " s",
                        Math.abs(fromDatabase) <= Nodes.CLOCK_TOLERANCE_SECONDS
                                ? ""
                                : "It is " + fromDatabase + " s from the database's",
                        behind ? "The journal has later entries" : "")
                .filter(fault -> !fault.isEmpty() && !settings.isDemo())
                .toList();
        return judge(Part.clock, faults.isEmpty(), String.join(". ", faults), null);
    }

    /** By the base station that has been silent longest. */
    private Check checkRadio() {
        Instant silentBefore = settings.clock().instant().minusSeconds(RADIO_SILENCE_SECONDS);
        return sql.find(
                        "select username, seen_at from radio_bases join users using (username) where not disabled order by seen_at limit 1",
                        row -> judge(
                                Part.radio,
                                row.time("seen_at").isAfter(silentBefore),
                                row.text("username"),
                                row.time("seen_at")))
                .orElse(unused(Part.radio));
    }

    private Check checkBackup() {
        int hours = settings.backups() == null
                ? UNSCHEDULED_BACKUP_HOURS
                : settings.backups().everyHours();
        return sql.find(
                        """
                        select coalesce(trouble, file) as detail, trouble is null and time > now() - make_interval(hours => ? + 1) as sound,
                          (select date_trunc('second', max(time)) from backups where trouble is null) as last
                        from backups order by id desc limit 1""",
                        row -> judge(Part.backup, row.flag("sound"), row.text("detail"), row.timeOrNull("last")),
                        hours)
                .orElse(unused(Part.backup));
    }

    private Check checkNodes(List<Nodes.Node> all) {
        boolean alike = all.stream()
                        .filter(Nodes.Node::alive)
                        .map(node -> List.of(node.version(), node.keyHash(), node.map()))
                        .distinct()
                        .count()
                <= 1;
        boolean allThere = settings.databaseUrl() == null || all.stream().allMatch(Nodes.Node::alive);
        return judge(
                Part.nodes,
                alike && allThere,
                all.stream()
                        .map(node -> node.name() + ": "
                                + (node.alive()
                                        ? String.join(
                                                ", ",
                                                node.version(),
                                                "key " + node.keyHash(),
                                                node.map().isEmpty() ? "no map" : node.map())
                                        : "silent"))
                        .collect(joining("\n")),
                null);
    }

    private static Check checkJobs(List<Nodes.Node> all) {
        List<Nodes.Node> alive = all.stream().filter(Nodes.Node::alive).toList();
        List<String> lines = new ArrayList<>();
        for (Nodes.Node node : alive) {
            node.failingJobs().forEach(line -> lines.add(alive.size() > 1 ? node.name() + ": " + line : line));
        }
        return judge(Part.jobs, lines.isEmpty(), String.join("\n", lines), null);
    }

    private static Check judge(Part part, boolean sound, String detail, @Nullable Instant time) {
        return new Check(part, sound ? Health.ok : Health.trouble, detail, time);
    }

    private static Check unused(Part part) {
        return new Check(part, Health.unused, "", null);
    }
}
