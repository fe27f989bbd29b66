package org.hizir.server.vehicles.panels;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.vehicles.panels.Display.PanelState;
import org.hizir.telemetry.mqtt.Face;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/** Stores the panels' states and history a moment after the fact, so that no command waits for the disk. */
@Component
@Scope(BeanDefinition.SCOPE_PROTOTYPE)
final class DisplayRecorder {
    record Report(
            String panel,
            PanelState state,
            Face face,
            @Nullable String fault,
            boolean alarm) {}

    private record Dated(Report report, Instant time) {}

    private final Sql sql;
    private final Journal journal;
    private final Displays displays;
    private final Clock clock;
    private final Queue<Runnable> history = new ConcurrentLinkedQueue<>();

    /** Only the latest for each panel: a command that is confirmed at once was never in doubt. */
    private final Map<String, Dated> reports = new ConcurrentHashMap<>();

    DisplayRecorder(Sql sql, Journal journal, Displays displays, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.displays = displays;
        this.clock = clock;
    }

    /** Closes what the last controller left lit, which went dark with its lease, and returns what it knew of the panels. */
    List<Display> takeOver() {
        sql.update("update lightings set dark_at = ? where dark_at is null", clock.instant());
        return displays.list();
    }

    void report(Report report, Instant now) {
        reports.put(report.panel(), new Dated(report, now));
    }

    void begin(PanelDemand demand, Instant now) {
        history.add(() -> sql.update(
                "insert into lightings (panel, face, vehicle, mission, lit_at) values (?, ?, ?, ?, ?) on conflict do nothing",
                demand.panel(),
                demand.face(),
                demand.vehicle(),
                demand.mission(),
                now));
    }

    void confirm(PanelDemand demand, Instant now) {
        history.add(() -> stamp("confirmed_at", demand, now));
    }

    void end(PanelDemand demand, Instant now) {
        history.add(() -> stamp("dark_at", demand, now));
    }

    private void stamp(String column, PanelDemand demand, Instant time) {
        sql.update(
                "update lightings set " + column
                        + " = ? where panel = ? and face = ? and vehicle = ? and dark_at is null",
                time,
                demand.panel(),
                demand.face(),
                demand.vehicle());
    }

    /** Only one thread may call this. What a failure leaves unwritten is written by the next call. */
    void write() {
        List<Runnable> entries = List.copyOf(history);
        List<Dated> latest = List.copyOf(reports.values());
        if (entries.isEmpty() && latest.isEmpty()) {
            return;
        }
        sql.transaction(() -> {
            entries.forEach(Runnable::run);
            latest.forEach(this::save);
            return true;
        });
        entries.forEach(entry -> history.remove());
        latest.forEach(dated -> reports.remove(dated.report().panel(), dated));
    }

    private void save(Dated dated) {
        Report report = dated.report();
        String fault = report.fault() == null
                ? null
                : report.fault().replaceAll("\\p{C}", " ").replaceFirst("(.{200}).+", "$1");
        int changed = sql.update(
                """
                insert into panel_displays as kept select id, ?, ?, ?, ?, case when ? then ?::timestamptz end from panels where id = ? for key share
                on conflict (panel) do update set (state, face, fault, since) = (excluded.state, excluded.face, excluded.fault, excluded.since),
                  alarm_since = case when excluded.state <> 'lit' then coalesce(kept.alarm_since, excluded.alarm_since) end
                where (kept.state, kept.face, kept.fault) is distinct from (excluded.state, excluded.face, excluded.fault)
                  or (kept.alarm_since is null and excluded.alarm_since is not null)""", report.state(), report.face(), fault, dated.time(), report.alarm(), dated.time(), report.panel());
        if (changed > 0) {
            journal.record(
                    "display",
                    report.panel(),
                    report.alarm() ? "alarmed" : report.state().name(),
                    Map.of("face", report.face()));
        }
    }
}
