package org.hizir.server.disaster.incidents;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.dispatch.missions.StepRecorded;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.resources.hospitals.Capacities;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Takes in assessments and reads of tags, however late, however often, and in whatever order. */
@Component
final class TagRecorder {
    /** A tag that lies within a reader's reach is read again and again. */
    private static final Duration SAME_READ = Duration.ofMinutes(1);

    private final Sql sql;
    private final Journal journal;
    private final Incidents incidents;
    private final Casualties casualties;
    private final Capacities capacities;
    private final Clock clock;

    TagRecorder(
            Sql sql, Journal journal, Incidents incidents, Casualties casualties, Capacities capacities, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.incidents = incidents;
        this.casualties = casualties;
        this.capacities = capacities;
        this.clock = clock;
    }

    /** A closed incident takes an assessment too, as a phone may have been out of reach for days. */
    Casualty assess(long incidentId, String tag, Signs given, @Nullable Instant time) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Incident incident = incidents.get(incidentId);
            if (given.point() != null && incidents.getPoint(given.point()).incident() != incidentId) {
                throw new InvalidField("point", "belongs to another incident");
            }
            Casualty casualty = findOrAdd(incident, tag);
            Signs signs = given.score(incidents.getCoding());
            Instant happened = Field.happenedAt(time, clock.instant());
            if (time != null
                    && sql.exists(
                            "select from assessments where casualty = ? and time = ? and signs = ?::jsonb",
                            casualty.id(),
                            happened,
                            signs)) {
                return casualty;
            }
            sql.update(
                    "insert into assessments (casualty, time, received_at, assessed_by, signs) values (?, ?, ?, ?, ?::jsonb)",
                    casualty.id(),
                    happened,
                    clock.instant(),
                    Actor.currentUsername(),
                    signs);
            journal.record(
                    "casualty",
                    casualty.id(),
                    "assessed",
                    new TreeMap<>(Map.of("incident", incidentId, "time", happened)),
                    signs);
            return casualties.refresh(casualty);
        });
    }

    /** A tag in use is one person, so a record that a hospital's reader began under another incident moves to this one. */
    private Casualty findOrAdd(Incident incident, String tag) {
        boolean closed = incident.closedAt() != null;
        return casualties
                .find("incident = ? and tag = ?", incident.id(), tag)
                .or(() -> closed
                        ? Optional.empty()
                        : sql.find(
                                "update casualties set incident = ? where tag = ? and not archived returning *",
                                Casualty.class,
                                incident.id(),
                                tag))
                .orElseGet(() -> casualties.add(tag, incident.id(), closed));
    }

    /** An unknown tag begins a record, in its triage point's incident or else in the newest that is open. */
    Casualty read(String tag, Whereabouts place, String placeId, @Nullable Instant time) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Instant happened = Field.happenedAt(time, clock.instant());
            Long newest = sql.get(
                            "select max(id) as id from incidents where closed_at is null",
                            row -> Optional.ofNullable(row.wholeOrNull("id")))
                    .orElse(null);
            Casualty casualty = place == Whereabouts.scene
                    ? findOrAdd(
                            incidents.get(
                                    incidents.getPoint(Long.parseLong(placeId)).incident()),
                            tag)
                    : casualties
                            .find("tag = ? and not archived", tag)
                            .or(() -> casualties.find(
                                    "tag = ? and (? or incident in (select id from incidents where closed_at > ?))",
                                    tag,
                                    newest == null,
                                    happened))
                            .orElseGet(() -> casualties.add(tag, newest, false));
            return time == null
                    ? moveOn(casualty, place, placeId, happened)
                    : store(casualty, new TagTrail.TagRead(happened, place, placeId));
        });
    }

    /** Records a move that is known to come after all earlier reads, though it may fall in the same second. */
    Casualty moveOn(Casualty casualty, Whereabouts place, String placeId, Instant time) {
        Optional<TagTrail.TagRead> last = casualties
                .getTrail(casualty.id())
                .findLast()
                .filter(read -> read.time().plus(SAME_READ).isAfter(time));
        if (last.isPresent() && last.get().isAt(place, placeId)) {
            return casualty;
        }
        Instant after = last.map(read -> read.time().plusMillis(1))
                .filter(time::isBefore)
                .orElse(time);
        return store(casualty, new TagTrail.TagRead(after, place, placeId));
    }

    private Casualty store(Casualty casualty, TagTrail.TagRead read) {
        TagTrail before = casualties.getTrail(casualty.id());
        if (before.reads().contains(read)) {
            return casualty;
        }
        sql.update(
                "insert into tag_reads (casualty, time, received_at, place, place_id) values (?, ?, ?, ?, ?)",
                casualty.id(),
                read.time(),
                clock.instant(),
                read.place(),
                read.placeId());
        TagTrail after = casualties.getTrail(casualty.id());
        after.reads().stream()
                .filter(each -> each.place() == Whereabouts.hospital)
                .map(TagTrail.TagRead::placeId)
                .distinct()
                .forEach(hospital -> capacities.takeBeds(
                        hospital,
                        counted -> after.countBedsTakenSince(hospital, counted)
                                - before.countBedsTakenSince(hospital, counted)));
        journal.record("casualty", casualty.id(), "tagRead", Map.of("place", read.place()), read);
        return casualties.refresh(casualty);
    }

    /**
     * A mission's steps move those whose tags were read aboard, so that a hospital with no reader still admits them. If
     * the crew read no tag, it is taken to carry whom it was sent for.
     */
    @EventListener
    void follow(StepRecorded recorded) {
        Mission mission = recorded.after();
        if (mission.hospital() == null
                || recorded.before().times().isLate(recorded.step())
                || recorded.before().status() == UnitStatus.atHospital) {
            return;
        }
        boolean readAny = sql.exists(
                "select from tag_reads where place = 'unit' and place_id = ? and time >= ?",
                mission.unit(),
                mission.times().assigned());
        List<Casualty> aboard = readAny
                ? casualties.list("place = 'unit' and place_id = ? and not archived", mission.unit())
                : casualties.list("case_id = ? and place in ('scene', 'unit') and triage <> 'T4'", mission.caseId());
        for (Casualty casualty : aboard) {
            if (recorded.step() == Step.leftScene) {
                moveOn(casualty, Whereabouts.unit, mission.unit(), recorded.time());
            } else if (recorded.step() != Step.atStation) {
                moveOn(casualty, Whereabouts.hospital, mission.hospital(), recorded.time());
            }
        }
    }
}
