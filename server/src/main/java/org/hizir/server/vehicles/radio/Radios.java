package org.hizir.server.vehicles.radio;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which unit has which radio id, and when vehicles and base stations were last heard from. */
@Component
final class Radios {
    /** A base station calls twice a second. */
    private static final Duration BASE_SILENCE = Duration.ofSeconds(20);

    record BaseStation(String username, Instant seenAt, boolean alive) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Radios(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    List<Radio> list() {
        return sql.list("select * from radios order by unit", Radio.class);
    }

    Optional<Radio> find(int radioId) {
        return sql.find("select * from radios where radio_id = ?", Radio.class, radioId);
    }

    Radio set(String unit, int radioId) {
        return sql.transaction(Sql.Lock.registers, () -> {
            Optional<Radio> holder = find(radioId);
            if (holder.isPresent()) {
                if (!holder.get().unit().equals(unit)) {
                    throw Refusal.idTaken("radio id", Integer.toString(radioId));
                }
                return holder.get();
            }
            // Nothing that was known of its old radio holds for the new one.
            sql.update("delete from radios where unit = ?", unit);
            journal.record("radio", unit, "set", Map.of("radioId", radioId));
            return sql.get("insert into radios (unit, radio_id) values (?, ?) returning *", Radio.class, unit, radioId);
        });
    }

    void clear(String unit) {
        sql.transaction(Sql.Lock.registers, () -> {
            if (sql.update("delete from radios where unit = ?", unit) > 0) {
                journal.record("radio", unit, "cleared", Map.of());
            }
            return unit;
        });
    }

    void noteAnswer(String unit, Instant time, @Nullable Boolean emergency) {
        sql.update(
                "update radios set heard_at = ?, emergency = coalesce(?, emergency) where unit = ? and (heard_at is null or heard_at <= ?)",
                time,
                emergency,
                unit,
                time);
    }

    List<BaseStation> listBases() {
        return sql.list(
                "select *, seen_at > ? as alive from radio_bases order by username",
                BaseStation.class,
                clock.instant().minus(BASE_SILENCE));
    }

    void noteBase(String username) {
        sql.update(
                "insert into radio_bases values (?, ?) on conflict (username) do update set seen_at = excluded.seen_at",
                username,
                clock.instant());
    }
}
