package org.hizir.server.dispatch.cases;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.hizir.base.Point;
import org.hizir.maps.search.Place;
import org.hizir.server.core.api.Edit;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.geography.addresses.AddressBook;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The record of cases. Their status follows their missions, so dispatch sets it, under its lock. */
@Component
public final class Cases {
    private static final double DUPLICATE_RADIUS_METERS = 300;
    private static final int MAX_DUPLICATES = 10;
    private static final String SELECT =
            "select *, array(select distinct kind from hazards_of(cases) order by 1) as hazards from cases ";

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;
    private final AddressBook addresses;
    private final ApplicationEventPublisher events;

    Cases(Sql sql, Journal journal, Clock clock, AddressBook addresses, ApplicationEventPublisher events) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
        this.addresses = addresses;
        this.events = events;
    }

    public Case get(long id) {
        return sql.find(SELECT + "where id = ?", Case.class, id).orElseThrow(() -> Refusal.notFound("case", id));
    }

    public List<Case> listOpen() {
        return sql.list(SELECT + "where status <> 'closed'", Case.class);
    }

    /** The most recently closed first, starting after the case with the given id if there is one. */
    public List<Case> listClosed(long afterId, int limit) {
        return sql.list(SELECT + """
                where status = 'closed'
                  and (closed_at, id) < (coalesce((select closed_at from cases where id = ?), 'infinity'), ?)
                order by closed_at desc, id desc limit ?""", Case.class, afterId, afterId, limit);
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

    public Case open(CaseDetails details, @Nullable Instant time, boolean paper) {
        Instant now = clock.instant();
        Instant openedAt = Field.happenedAt(time, now);
        return sql.transaction(() -> {
            long id = sql.get(
                    """
                    insert into cases (reason, priority, status, opened_at, waiting_since, received_at, opened_by, paper)
                    values (?, ?, 'waiting', ?, ?, ?, ?, ?) returning id""",
                    row -> row.whole("id"),
                    details.reason(),
                    details.priority(),
                    openedAt,
                    openedAt,
                    now,
                    Actor.currentUsername(),
                    paper);
            journal.record(
                    "case",
                    id,
                    "opened",
                    new TreeMap<>(Map.of("priority", details.priority(), "time", openedAt, "paper", paper)),
                    details);
            return write(id, details);
        });
    }

    public Case correct(long id, Edit<CaseDetails> edit) {
        return sql.transaction(
                Sql.Lock.dispatch, () -> replace(get(id), stored -> edit.applyTo(stored, CaseDetails.class)));
    }

    private Case replace(Case old, UnaryOperator<CaseDetails> change) {
        CaseDetails details = change.apply(old.details());
        if (details.equals(old.details())) {
            return old;
        }
        journal.record("case", old.id(), "corrected", Map.of("priority", details.priority()), details);
        Case corrected = write(old.id(), details);
        events.publishEvent(new CaseCorrected(corrected));
        return corrected;
    }

    private Case write(long id, CaseDetails details) {
        Destination destination = details.destination();
        if (destination != null
                && destination.hospital() != null
                && !sql.exists("select from hospitals where id = ?", destination.hospital())) {
            throw new InvalidField("hospital", "'" + destination.hospital() + "' is not a hospital");
        }
        Optional<Place> near = details.findPlace().flatMap(addresses::findForFiling);
        sql.update(
                """
                update cases set (reason, priority, phone, caller, lat, lon, address, note, risks, forensic, destination,
                    district, neighbourhood, street) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::jsonb, ?, ?, ?) where id = ?""",
                details.reason(),
                details.priority(),
                details.phone(),
                Phones.findNumber(details.phone()).orElse(null),
                details.lat(),
                details.lon(),
                details.address(),
                details.note(),
                details.risks(),
                details.forensic(),
                destination,
                near.map(Place::district).orElse(null),
                near.map(Place::neighbourhood).orElse(null),
                near.map(Place::street).orElse(null),
                id);
        return get(id);
    }

    /** The time of the first hand-over stands, so that passing a case on does not win it more time. */
    public Case handTo(long id, String physician) {
        sql.update(
                "update cases set physician = ?, handed_at = coalesce(handed_at, ?) where id = ?",
                physician,
                clock.instant(),
                id);
        journal.record("case", id, "handedOver", Map.of("user", physician));
        return get(id);
    }

    public void merge(Case duplicate, Case into) {
        replace(into, details -> details.absorb(duplicate.details()));
        sql.update(
                "update cases set merged_into = ? where id = ? or merged_into = ?",
                into.id(),
                duplicate.id(),
                duplicate.id());
        // The patient has waited since the first call.
        sql.update("update cases set opened_at = least(opened_at, ?) where id = ?", duplicate.openedAt(), into.id());
        journal.record("case", into.id(), "merged", Map.of("duplicate", duplicate.id()));
        events.publishEvent(new CaseMerged(duplicate, into.id()));
        // What follows from its details must now hold for the duplicate's missions too.
        events.publishEvent(new CaseCorrected(get(into.id())));
        close(duplicate.id(), Closure.duplicate, null);
    }

    /** A crew came upon the patient, so the case has no response time. */
    public void markMet(long id) {
        sql.update("update cases set met = true where id = ?", id);
    }

    /** For a case from paper, which closed when its work was done and not when it was typed in. */
    public void backdateClosure(long id, Instant time) {
        sql.update("update cases set closed_at = ? where id = ?", time, id);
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
        sql.update(
                "update cases set status = ?, waiting_since = ?, closed_at = ?, closure = ?, closure_note = ? where id = ?",
                status,
                status == CaseStatus.waiting ? now : null,
                status == CaseStatus.closed ? now : null,
                closure,
                note,
                id);
        return get(id);
    }
}
