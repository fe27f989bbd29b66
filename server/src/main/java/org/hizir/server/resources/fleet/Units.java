package org.hizir.server.resources.fleet;

import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public final class Units {
    private final Sql sql;
    private final Journal journal;
    private final Stations stations;
    private final Clock clock;

    public Units(Sql sql, Journal journal, Stations stations, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.stations = stations;
        this.clock = clock;
    }

    public List<Unit> list() {
        return sql.list("select * from units order by id", Unit::read);
    }

    public Unit get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("unit", id));
    }

    public Optional<Unit> find(String id) {
        return sql.find("select * from units where id = ?", Unit::read, id);
    }

    /** The ids of the units that have these tracker keys, by the keys' hashes. */
    public Map<String, String> findIdsByKeyHash(List<String> hashes) {
        return sql
                .list(
                        "select tracker_key_hash, id from units where tracker_key_hash = any(?)",
                        row -> Map.entry(row.text("tracker_key_hash"), row.text("id")),
                        hashes)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Saved add(UnitDetails unit, TrackerKey key) {
        return sql.transaction(Sql.Lock.registers, () -> {
            if (find(unit.id()).isPresent()) {
                throw Refusal.idTaken("unit", unit.id());
            }
            return edit(unit, key);
        });
    }

    /** Saves one unit, whose tracker key stays as it is unless a new one is given. */
    public Saved edit(UnitDetails unit, @Nullable TrackerKey key) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Saved saved = save(unit, key);
            requireOwnTrackerKey(unit.id());
            return saved;
        });
    }

    /** Adds or updates by id, as one of several. When all are saved, call {@link #requireOwnTrackerKey} for each. */
    public Saved save(UnitDetails unit, @Nullable TrackerKey key) {
        if (stations.find(unit.station()).isEmpty()) {
            throw new InvalidField("station", "'" + unit.station() + "' is not a station's id. Add the stations first");
        }
        Optional<String> oldHash = sql.find(
                "select tracker_key_hash from units where id = ?", row -> row.text("tracker_key_hash"), unit.id());
        String hash = key == null ? Field.required("trackerKey", oldHash.orElse(null)) : key.hash();
        boolean keyReplaced = oldHash.isPresent() && !oldHash.get().equals(hash);
        Saved saved =
                keyReplaced ? Saved.updated : Saved.comparing(find(unit.id()).map(Unit::details), unit);
        if (saved != Saved.unchanged) {
            sql.update(
                    """
                    insert into units (id, name, station, kind, physician, tracker_key_hash, duty_since)
                    values (?, ?, ?, ?, ?, ?, ?)
                    on conflict (id) do update set name = excluded.name, station = excluded.station, kind = excluded.kind,
                      physician = excluded.physician, tracker_key_hash = excluded.tracker_key_hash""", unit.id(), unit.name(), unit.station(), unit.kind(), unit.physician(), hash, clock.instant());
            journal.record("unit", unit.id(), saved.name(), unit);
        }
        if (keyReplaced) {
            journal.record("unit", unit.id(), "keyReplaced", Map.of());
        }
        return saved;
    }

    public void requireOwnTrackerKey(String id) {
        sql.find("""
                        select other.id from units own join units other using (tracker_key_hash)
                        where own.id = ? and other.id <> own.id""", row -> row.text("id"), id).ifPresent(other -> {
            throw new InvalidField("trackerKey", "is also the key of " + other + ". Each unit needs its own");
        });
    }

    /** Only records the duty. What it means for the unit's mission is for dispatch to say, in the same transaction. */
    public void recordDuty(String id, Duty duty, @Nullable String reason) {
        sql.update("""
                update units set duty_since = case when duty = ? then duty_since else ? end, duty = ?, duty_reason = ?
                where id = ?""", duty, clock.instant(), duty, reason, id);
        journal.record(
                "unit", id, "dutyChanged", Map.of("duty", duty), reason == null ? null : Map.of("reason", reason));
    }
}
