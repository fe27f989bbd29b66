package org.hizir.server.records.evidence;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.resources.staff.Roster;
import org.hizir.server.resources.tracking.Seals;
import org.hizir.server.vehicles.supervision.StepChecks;
import org.springframework.stereotype.Component;

/** Gathers what the centre holds on how one case was answered. */
@Component
final class EvidenceCollector {
    private static final Duration MARGIN = Duration.ofMinutes(2);
    private static final Duration LONGEST_TRACK = Duration.ofHours(12);

    private final Sql sql;
    private final Journal journal;
    private final Cases cases;
    private final Missions missions;
    private final Roster roster;
    private final StepChecks checks;
    private final Settings settings;
    private final Clock clock;

    EvidenceCollector(
            Sql sql,
            Journal journal,
            Cases cases,
            Missions missions,
            Roster roster,
            StepChecks checks,
            Settings settings,
            Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.cases = cases;
        this.missions = missions;
        this.roster = roster;
        this.checks = checks;
        this.settings = settings;
        this.clock = clock;
    }

    Evidence gather(Actor actor, long caseId) {
        Case of = cases.get(caseId);
        List<Mission> sent = sql.list(
                "select id from missions where case_id = ? order by id", row -> missions.get(row.whole("id")), caseId);
        List<Evidence.MissionEvidence> described =
                sent.stream().map(this::describe).toList();
        // Sealed after the fixes were read, so that each of those is under a seal.
        Seals seals = new Seals(sql, journal);
        seals.seal();
        List<Long> batches = described.stream()
                .flatMap(mission -> mission.fixes().stream())
                .map(Evidence.StoredFix::seal)
                .distinct()
                .toList();
        journal.recordReading("evidence", caseId, null);

        List<String> subjects = Stream.of(
                        Stream.of("case/" + caseId),
                        sent.stream().map(mission -> "mission/" + mission.id()),
                        batches.stream().map(batch -> "seal/" + batch))
                .flatMap(Function.identity())
                .toList();
        CaseDetails details = of.details();
        return new Evidence(
                caseId,
                clock.instant(),
                actor.username(),
                settings.isDemo(),
                details.reason(),
                details.priority(),
                details.address(),
                details.lat(),
                details.lon(),
                of.openedAt(),
                of.receivedAt(),
                of.paper(),
                sql.list("select * from calls where case_id = ? order by id", Evidence.CallTimes.class, caseId),
                described,
                sql.list("select * from journal where subject = any(?) order by seq", Evidence.Link.class, subjects),
                sql.get("select * from journal order by seq desc limit 1", Evidence.Link.class),
                holdAll(seals, batches, described));
    }

    /** A batch from which all of a unit's fixes were removed is named by none of them, so those between are checked too. */
    private static boolean holdAll(Seals seals, List<Long> batches, List<Evidence.MissionEvidence> missions) {
        return batches.stream().allMatch(seals::holds)
                && missions.stream()
                        .map(mission -> mission.fixes().stream()
                                .filter(fix ->
                                        fix.receivedAt().isBefore(fix.time().plus(MARGIN)))
                                .mapToLong(Evidence.StoredFix::seal)
                                .summaryStatistics())
                        .flatMapToLong(live -> LongStream.rangeClosed(live.getMin(), live.getMax()))
                        .filter(batch -> !batches.contains(batch))
                        .allMatch(seals::holds);
    }

    /** The track ends where the unit was done with this case, before it shows another patient's door. */
    private Evidence.MissionEvidence describe(Mission mission) {
        Instant assigned = mission.times().assigned();
        Instant end = Stream.of(
                        mission.times().steps().get(Step.leftHospital),
                        mission.endedAt(),
                        clock.instant(),
                        assigned.plus(LONGEST_TRACK))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new Evidence.MissionEvidence(
                mission.protocolNumber(),
                mission.unit(),
                mission.times(),
                mission.received(),
                mission.acknowledgedAt(),
                mission.ending(),
                roster.listAboard(mission.unit(), assigned),
                checks.check(mission),
                sql.list(
                        "select * from fixes where unit = ? and time between ? and ? order by time",
                        Evidence.StoredFix.class,
                        mission.unit(),
                        assigned.minus(MARGIN),
                        end));
    }
}
