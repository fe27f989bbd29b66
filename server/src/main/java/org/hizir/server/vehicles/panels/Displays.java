package org.hizir.server.vehicles.panels;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.telemetry.mqtt.Face;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the panels show and have shown, as it is stored. */
@Component
final class Displays {
    /** A panel's time lit for one vehicle, or for a test or warning, whose vehicle is empty. */
    record LitSpell(
            long id,
            String panel,
            Face face,
            String vehicle,
            @Nullable Long mission,
            @Nullable String protocolNumber,
            Instant litAt,
            @Nullable Instant confirmedAt,
            @Nullable Instant darkAt) {}

    private final Sql sql;
    private final Journal journal;

    Displays(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    List<Display> list() {
        return sql.list("select * from panel_displays", Display.class);
    }

    List<Display> listAlarmed() {
        return sql.list(
                "select * from panel_displays where alarm_since is not null order by alarm_since, panel",
                Display.class);
    }

    void clearAlarm(String panel) {
        sql.transaction(() -> {
            if (sql.update(
                            "update panel_displays set alarm_since = null where panel = ? and alarm_since is not null",
                            panel)
                    > 0) {
                journal.record("display", panel, "alarmCleared", Map.of());
            }
            return panel;
        });
    }

    /** The newest first. */
    List<LitSpell> listSpells(@Nullable String panel, @Nullable Long mission, long beforeId, int limit) {
        return sql.readSnapshot(() -> sql.list("""
                select lightings.*, protocol_year || '/' || protocol_serial as protocol_number from lightings left join missions on missions.id = mission
                where (?::text is null or panel = ?) and (?::bigint is null or mission = ?) and lightings.id < ? order by lightings.id desc limit ?""", LitSpell.class, panel, panel, mission, mission, beforeId, limit));
    }
}
