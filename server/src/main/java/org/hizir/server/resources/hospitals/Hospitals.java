package org.hizir.server.resources.hospitals;

import java.util.List;
import java.util.Optional;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
public final class Hospitals {
    private final Sql sql;
    private final Journal journal;

    public Hospitals(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    public List<Hospital> list() {
        return sql.list("select * from hospitals", Hospital.class);
    }

    public Hospital get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("hospital", id));
    }

    public Optional<Hospital> find(String id) {
        return sql.find("select * from hospitals where id = ?", Hospital.class, id);
    }

    Hospital add(Hospital hospital) {
        return sql.transaction(Sql.Lock.registers, () -> {
            if (find(hospital.id()).isPresent()) {
                throw Refusal.idTaken("hospital", hospital.id());
            }
            save(hospital);
            return hospital;
        });
    }

    /** Adds or updates by id. */
    public Saved save(Hospital hospital) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Saved saved = sql.save("hospitals", "id", hospital);
            if (saved != Saved.unchanged) {
                journal.record("hospital", hospital.id(), saved.name(), hospital);
            }
            return saved;
        });
    }
}
