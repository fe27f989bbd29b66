package org.hizir.server.cases;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hizir.base.Point;
import org.hizir.server.api.Code;
import org.hizir.server.api.Field;
import org.hizir.server.api.Refusal;
import org.hizir.server.journal.Journal;
import org.hizir.server.platform.Sql;
import org.hizir.server.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The record of cases. Their status follows their missions, so dispatch sets it, under its lock. */
@Component
public final class Cases {
    private static final double DUPLICATE_RADIUS_METERS = 300;
    private static final int MAX_DUPLICATES = 10;

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Cases(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    public Case get(long id) {
        return sql.find("select * from cases where id = ?", Case::read, id)
                .orElseThrow(() -> Refusal.notFound("case", id));
    }

    public List<Case> listOpen() {
        return sql.list("select * from cases where status <> 'closed'", Case::read);
    }

    /** The most recently closed first, starting after the case with the given id if there is one. */
    public List<Case> listClosed(long afterId, int limit) {
        return sql.list("""
                select * from cases where status = 'closed'
                  and (closed_at, id) < (coalesce((select closed_at from cases where id = ?), 'infinity'), ?)
                order by closed_at desc, id desc limit ?""", Case::read, afterId, afterId, limit);
    }

    /** Open cases close to a place, nearest first: one accident brings many calls. */
    public List<Long> listOpenNear(Point place) {
        record Near(long id, double meters) {}
        return sql
                .list(
                        "select id, lat, lon from cases where status <> 'closed' and abs(lat - ?) <= ?",
                        row -> new Near(
                                row.whole("id"), place.metersTo(new Point(row.decimal("lat"), row.decimal("lon")))),
                        place.lat(),
                        Math.toDegrees(DUPLICATE_RADIUS_METERS / Point.EARTH_RADIUS_METERS))
                .stream()
                .filter(near -> near.meters() <= DUPLICATE_RADIUS_METERS)
                .sorted(Comparator.comparingDouble(Near::meters))
                .limit(MAX_DUPLICATES)
                .map(Near::id)
                .toList();
    }

    public Case open(CaseDetails details, @Nullable Instant time) {
        Instant now = clock.instant();
        Instant openedAt = Field.happenedAt(time, now);
        return sql.transaction(() -> {
            Case opened = sql.get(
                    """
                    insert into cases (reason, priority, phone, lat, lon, address, note, status, opened_at, waiting_since, received_at, opened_by)
                    values (?, ?, ?, ?, ?, ?, ?, 'waiting', ?, ?, ?, ?) returning *""",
                    Case::read,
                    details.reason(),
                    details.priority(),
                    details.phone(),
                    details.lat(),
                    details.lon(),
                    details.address(),
                    details.note(),
                    openedAt,
                    openedAt,
                    now,
                    Actor.currentUsername());
            journal.record(
                    "case",
                    opened.id(),
                    "opened",
                    new TreeMap<>(Map.of("priority", details.priority(), "time", openedAt)),
                    details);
            return opened;
        });
    }

    /** Replaces the details of the given version, so that nobody overwrites a correction that they have not seen. */
    public Case correct(long id, long version, CaseDetails details) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Case old = get(id);
            if (old.details().equals(details)) {
                return old;
            }
            if (old.version() != version) {
                throw new Refusal(
                        Code.caseChanged, "Someone else has corrected case " + id + " meanwhile. Read it again");
            }
            journal.record("case", id, "corrected", Map.of("priority", details.priority()), details);
            return sql.get(
                    """
                    update cases set reason = ?, priority = ?, phone = ?, lat = ?, lon = ?, address = ?, note = ?, version = version + 1
                    where id = ? returning *""",
                    Case::read,
                    details.reason(),
                    details.priority(),
                    details.phone(),
                    details.lat(),
                    details.lon(),
                    details.address(),
                    details.note(),
                    id);
        });
    }

    public Case queue(long id) {
        return changeStatus(id, CaseStatus.waiting, "queued", null, null);
    }

    public Case activate(long id) {
        return changeStatus(id, CaseStatus.active, "activated", null, null);
    }

    public Case close(long id, Closure closure, @Nullable String note) {
        return changeStatus(id, CaseStatus.closed, "closed", closure, note);
    }

    private Case changeStatus(
            long id, CaseStatus status, String verb, @Nullable Closure closure, @Nullable String note) {
        Case old = get(id);
        if (old.status() == status) {
            return old;
        }
        journal.record(
                "case",
                id,
                verb,
                closure == null ? Map.of() : Map.of("closure", closure),
                note == null ? null : Map.of("note", note));
        Instant now = clock.instant();
        return sql.get(
                "update cases set status = ?, waiting_since = ?, closed_at = ?, closure = ?, closure_note = ? where id = ? returning *",
                Case::read,
                status,
                status == CaseStatus.waiting ? now : null,
                status == CaseStatus.closed ? now : null,
                closure,
                note,
                id);
    }
}
