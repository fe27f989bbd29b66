package org.hizir.server.tracking;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hizir.server.platform.Sql;
import org.hizir.server.tracking.Plausibility.Doubt;
import org.springframework.stereotype.Component;

/** The store of fixes. */
@Component
public final class Fixes {
    private final Sql sql;

    Fixes(Sql sql) {
        this.sql = sql;
    }

    /** The newest fix of each unit that has one. */
    public List<Fix> listNewest() {
        return sql.list(
                "select newest.* from units, lateral (select * from fixes where unit = units.id order by time desc limit 1) newest",
                Fix::read);
    }

    public Optional<Fix> findNewest(String unit) {
        return sql.find("select * from fixes where unit = ? order by time desc limit 1", Fix::read, unit);
    }

    /** Oldest first, with both ends included. */
    List<Fix> listBetween(String unit, Instant from, Instant to, int limit) {
        return sql.list(
                "select * from fixes where unit = ? and time between ? and ? order by time limit ?",
                Fix::read,
                unit,
                from,
                to,
                limit);
    }

    Optional<Fix> findAtOrBefore(Fix fix) {
        return sql.find(
                "select * from fixes where unit = ? and time <= ? order by time desc limit 1",
                Fix::read,
                fix.unit(),
                fix.time());
    }

    Optional<Fix> findAfter(Fix fix) {
        return sql.find(
                "select * from fixes where unit = ? and time > ? order by time limit 1",
                Fix::read,
                fix.unit(),
                fix.time());
    }

    /** The latest fixes that were set aside as leaps between a good fix and this one. */
    List<Fix> listLeapsBetween(Fix good, Fix fix, int limit) {
        return sql.list(
                "select * from set_aside_fixes where unit = ? and reason = ? and time > ? and time < ? order by time desc limit ?",
                Fix::read,
                fix.unit(),
                Doubt.leap,
                good.time(),
                fix.time(),
                limit);
    }

    /** False if the unit has a fix for that time already. */
    boolean store(Fix fix, Instant receivedAt) {
        return 1
                == sql.update(
                        "insert into fixes (unit, time, lat, lon, speed_kmh, course, received_at) values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing",
                        fix.unit(),
                        fix.time(),
                        fix.lat(),
                        fix.lon(),
                        fix.speedKmh(),
                        fix.course(),
                        receivedAt);
    }

    /** Moves a fix that was set aside as a leap into the track. */
    void acquit(Fix leap) {
        sql.update("""
                with moved as (delete from set_aside_fixes where unit = ? and time = ? and reason = ? returning *)
                insert into fixes (unit, time, lat, lon, speed_kmh, course, received_at)
                select unit, time, lat, lon, speed_kmh, course, received_at from moved on conflict do nothing""", leap.unit(), leap.time(), Doubt.leap);
    }

    void setAside(Fix fix, Instant receivedAt, Doubt reason) {
        sql.update("""
                insert into set_aside_fixes (unit, time, lat, lon, speed_kmh, course, received_at, reason)
                values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""", fix.unit(), fix.time(), fix.lat(), fix.lon(), fix.speedKmh(), fix.course(), receivedAt, reason);
    }
}
