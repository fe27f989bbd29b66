package org.hizir.server.geography.addresses;

import java.util.List;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.maps.search.OwnName;
import org.hizir.maps.search.Places;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
public final class LocalNames {
    private final Sql sql;
    private final Journal journal;

    public LocalNames(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    List<LocalName> list() {
        return sql.list("select * from local_names order by id", LocalName.class);
    }

    /** The map's places with these names among them. */
    public Places addTo(Places places) {
        return places.with(list().stream()
                .map(local -> new OwnName(local.name(), local.street(), new Point(local.lat(), local.lon())))
                .toList());
    }

    /** A text that differs after any change to the names, on any node. */
    String getRevision() {
        return sql.get(
                "select concat(count(*), '/', max(revision)) as revision from local_names",
                row -> row.text("revision"));
    }

    public Optional<LocalName> find(String id) {
        return sql.find("select * from local_names where id = ?", LocalName.class, id);
    }

    LocalName get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("name", id));
    }

    /** Adds or updates by id. */
    public Saved save(LocalName local) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Saved saved = Saved.comparing(find(local.id()), local);
            if (saved != Saved.unchanged) {
                sql.update("delete from local_names where id = ?", local.id());
                sql.update(
                        "insert into local_names (id, name, lat, lon, street) values (?, ?, ?, ?, ?)",
                        local.id(),
                        local.name(),
                        local.lat(),
                        local.lon(),
                        local.street());
                journal.record("name", local.id(), saved.name(), local);
            }
            return saved;
        });
    }

    void remove(String id) {
        sql.transaction(Sql.Lock.registers, () -> {
            journal.record("name", id, "removed", get(id));
            return sql.update("delete from local_names where id = ?", id);
        });
    }
}
