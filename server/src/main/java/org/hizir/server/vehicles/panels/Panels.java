package org.hizir.server.vehicles.panels;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.vehicles.broker.Device;
import org.hizir.server.vehicles.broker.Devices;
import org.hizir.telemetry.mqtt.Face;
import org.springframework.stereotype.Component;

/** The register of panels and corridors, and what people have set for them. */
@Component
public final class Panels {
    record Notice(String panel, Face face, Instant until) {}

    private record Stored(PanelSettings content) {}

    private final Sql sql;
    private final Journal journal;
    private final Devices devices;

    public Panels(Sql sql, Journal journal, Devices devices) {
        this.sql = sql;
        this.journal = journal;
        this.devices = devices;
    }

    List<Panel> list() {
        return sql.list("select * from panels order by id", Panel.class);
    }

    public Optional<Panel> find(String id) {
        return sql.find("select * from panels where id = ?", Panel.class, id);
    }

    public Panel get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("panel", id));
    }

    Panel add(Panel panel) {
        return sql.transaction(Sql.Lock.registers, () -> {
            if (find(panel.id()).isPresent()) {
                throw Refusal.idTaken("panel", panel.id());
            }
            save(panel);
            return get(panel.id());
        });
    }

    /** Adds or updates by id. */
    public Saved save(Panel given) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Panel panel =
                    given.on(given.routes().stream().map(this::nameCorridor).toList());
            Saved saved = sql.save("panels", "id", panel);
            if (saved != Saved.unchanged) {
                journal.record("panel", panel.id(), saved.name(), panel);
            }
            return saved;
        });
    }

    /** A small number is a place in the list, as in the tables of Varlı and Bingöl. Any other unknown name is a new corridor. */
    private String nameCorridor(String route) {
        List<String> names = sql.list("select name from corridors order by serial", row -> row.text("name"));
        if (names.contains(route)) {
            return route;
        }
        if (!route.matches("[1-9]")) {
            save(new Corridor(route, null));
            return route;
        }
        if (Integer.parseInt(route) > names.size()) {
            throw new InvalidField(
                    "routes",
                    "names corridor number " + route + ", but there are " + names.size()
                            + ". Import the corridors first");
        }
        return names.get(Integer.parseInt(route) - 1);
    }

    void remove(String id) {
        sql.transaction(Sql.Lock.registers, () -> {
            journal.record("panel", id, "removed", get(id));
            devices.revoke(Device.DeviceKind.panel, id);
            return sql.update("delete from panels where id = ?", id);
        });
    }

    List<Corridor> listCorridors() {
        return sql.list("select * from corridors order by serial", Corridor.class);
    }

    /** Adds or updates by name. With no line, it keeps the one that it has. */
    public Saved save(Corridor corridor) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Optional<Corridor> before =
                    sql.find("select * from corridors where name = ?", Corridor.class, corridor.name());
            Saved saved = before.isPresent() && corridor.geometry() == null
                    ? Saved.unchanged
                    : Saved.comparing(before, corridor);
            if (saved != Saved.unchanged) {
                sql.update(
                        "insert into corridors (name, geometry) values (?, ?::jsonb) on conflict (name) do update set geometry = excluded.geometry",
                        corridor.name(),
                        corridor.geometry());
                journal.record(
                        "corridor",
                        corridor.name(),
                        saved.name(),
                        Map.of("points", corridor.line().size()));
            }
            return saved;
        });
    }

    void removeCorridor(String name) {
        sql.transaction(Sql.Lock.registers, () -> {
            if (sql.update("delete from corridors where name = ?", name) == 0) {
                throw Refusal.notFound("corridor", name);
            }
            journal.record("corridor", name, "removed", Map.of());
            return sql.update("update panels set routes = array_remove(routes, ?) where ? = any(routes)", name, name);
        });
    }

    List<Notice> listNotices(Instant now) {
        return sql.list("select * from panel_notices where until > ?", Notice.class, now);
    }

    Notice post(Notice notice) {
        return sql.transaction(() -> {
            get(notice.panel());
            sql.save("panel_notices", "panel", notice);
            journal.record("panel", notice.panel(), "noticeSet", notice);
            return notice;
        });
    }

    void clearNotice(String id) {
        sql.transaction(() -> {
            if (sql.update("delete from panel_notices where panel = ?", get(id).id()) > 0) {
                journal.record("panel", id, "noticeCleared", Map.of());
            }
            return id;
        });
    }

    PanelSettings getSettings() {
        return sql.find("select content from panel_settings", Stored.class)
                .map(Stored::content)
                .orElse(PanelSettings.STANDARD);
    }

    PanelSettings set(PanelSettings settings) {
        return sql.transaction(() -> {
            sql.update(
                    "insert into panel_settings (content) values (?::jsonb) on conflict (only_row) do update set content = excluded.content",
                    settings);
            journal.record("panel", "*", "settingsChanged", settings);
            return settings;
        });
    }
}
