package org.hizir.server.resources.fleet;

import java.util.List;
import java.util.Optional;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
public final class Stations {
    private final Sql sql;
    private final Journal journal;

    public Stations(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    public List<Station> list() {
        return sql.list("select * from stations", Station.class);
    }

    public Station get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("station", id));
    }

    Optional<Station> find(String id) {
        return sql.find("select * from stations where id = ?", Station.class, id);
    }

    Station add(Station station) {
        return sql.transaction(Sql.Lock.registers, () -> {
            if (find(station.id()).isPresent()) {
                throw Refusal.idTaken("station", station.id());
            }
            save(station);
            return station;
        });
    }

    /** Adds or updates by id. */
    public Saved save(Station station) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Saved saved = sql.save("stations", "id", station);
            if (saved != Saved.unchanged) {
                journal.record("station", station.id(), saved.name(), station);
            }
            return saved;
        });
    }
}
