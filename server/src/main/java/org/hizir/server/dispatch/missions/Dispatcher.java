package org.hizir.server.dispatch.missions;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.CaseStatus;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Closure;
import org.hizir.server.dispatch.cases.Destination;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.resources.fleet.Duty;
import org.hizir.server.resources.fleet.Unit;
import org.hizir.server.resources.fleet.Units;
import org.hizir.server.resources.hospitals.Hospitals;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * The rules of a case's life, from sending a unit to closing it. Each is checked when the change is saved, under one
 * lock, whatever a screen showed before. A case leaves the queue only for a unit or by a person's decision.
 */
@Component
public final class Dispatcher {
    private final Sql sql;
    private final Cases cases;
    private final Missions missions;
    private final Units units;
    private final Hospitals hospitals;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    Dispatcher(
            Sql sql,
            Cases cases,
            Missions missions,
            Units units,
            Hospitals hospitals,
            Clock clock,
            ApplicationEventPublisher events) {
        this.events = events;
        this.sql = sql;
        this.cases = cases;
        this.missions = missions;
        this.units = units;
        this.hospitals = hospitals;
        this.clock = clock;
    }

    /** With {@code divert}, the unit may be taken off a lesser case, which goes back in the queue. */
    public Mission send(Actor actor, long caseId, String unitId, boolean divert, @Nullable Instant time) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            requireAuthority(actor, cases.get(caseId));
            return assign(caseId, unitId, divert, time);
        });
    }

    /** Needs nobody's authority by itself, as a crew that meets a patient is on the case already. */
    public Mission assign(long caseId, String unitId, boolean divert, @Nullable Instant time) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Case target = cases.get(caseId);
            requireOpen(target);
            requireOnDuty(
                    units.find(unitId).orElseThrow(() -> new InvalidField("unit", "'" + unitId + "' is not a unit")));
            Instant assignedAt = Field.happenedAt(time, clock.instant());
            if (time != null && assignedAt.isBefore(target.openedAt())) {
                throw new InvalidField("time", "is before the call, at " + target.openedAt());
            }
            findOpenMission(unitId).ifPresent(current -> {
                if (current.status().isFree()) {
                    missions.end(current, Ending.reassigned, null);
                } else if (divert) {
                    divert(current, target);
                } else {
                    throw busy(current);
                }
            });
            Mission mission = missions.add(caseId, unitId, assignedAt, false);
            cases.activate(caseId);
            return mission;
        });
    }

    private void divert(Mission current, Case target) {
        Case lesser = cases.get(current.caseId());
        requireNobodyAboard(current);
        if (!target.details().priority().isWorseThan(lesser.details().priority())) {
            throw new Refusal(
                    ProblemCode.notWorse,
                    current.unit() + " is on case " + lesser.id() + ", which is at least as urgent",
                    factsOf(current));
        }
        missions.end(current, Ending.diverted, null);
        cases.queue(lesser.id());
    }

    public Mission recordStep(long missionId, Step step, @Nullable String hospital, @Nullable Instant time) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Mission before = missions.get(missionId);
            requireHospital(step, hospital);
            Instant happened =
                    before.times().place(step, time, cases.get(before.caseId()).openedAt(), clock.instant());
            if (before.endedAt() != null && (time == null || happened.isAfter(before.endedAt()))) {
                throw ended(before);
            }
            // A late report of where the crew set off for must not overwrite where it arrived.
            boolean outdated = before.times().isLate(step) && before.hospital() != null;
            Mission after = missions.addStep(before, step, happened, outdated ? null : hospital);
            Destination destination = cases.get(before.caseId()).details().destination();
            if (step == Step.leftScene && after.hospital() == null && destination != null) {
                after = destination.hospital() == null
                        ? missions.carryToAddress(after)
                        : missions.redirect(after, destination.hospital());
            }
            if (after.isOpen() && step == Step.atStation) {
                after = missions.end(after, Ending.completed, null);
            }
            if (before.status().isOnCase() != after.status().isOnCase()) {
                followOnCase(after);
            }
            events.publishEvent(new StepRecorded(before, after, step, happened, time != null));
            return after;
        });
    }

    /** Sends a patient who is aboard to another hospital. */
    Mission redirect(long missionId, String hospital) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Mission mission = missions.get(missionId);
            requireHospital(Step.leftScene, hospital);
            if (!mission.status().hasPatientAboard()) {
                throw new Refusal(
                        ProblemCode.nobodyAboard, mission.unit() + " has no patient aboard", factsOf(mission));
            }
            return missions.redirect(mission, hospital);
        });
    }

    /** A unit has just finished with its case, or turns out to be carrying its patient after all. */
    private void followOnCase(Mission mission) {
        CaseStatus status = cases.get(mission.caseId()).status();
        if (mission.status().isOnCase()) {
            if (status == CaseStatus.closed) {
                cases.activate(mission.caseId());
            }
        } else if (!mission.times().reachedScene()) {
            // Whoever this unit was sent for may still be waiting.
            cases.queue(mission.caseId());
        } else if (status == CaseStatus.active
                && missions.listWorkingOn(mission.caseId()).isEmpty()) {
            cases.close(mission.caseId(), Closure.completed, null);
        }
    }

    Mission cancel(Actor actor, long missionId, String reason) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Mission mission = missions.get(missionId);
            requireAuthority(actor, cases.get(mission.caseId()));
            if (!mission.isOpen()) {
                throw ended(mission);
            }
            Mission cancelled = missions.end(mission, Ending.cancelled, reason);
            boolean caseUnattended = mission.status().isOnCase()
                    && missions.listWorkingOn(mission.caseId()).isEmpty();
            if (caseUnattended || mission.status().hasPatientAboard()) {
                cases.queue(mission.caseId());
            }
            return cancelled;
        });
    }

    /** Releases the units that are still on this case, and no others. */
    public Case close(Actor actor, long caseId, Closure closure, @Nullable String note) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Case target = cases.get(caseId);
            requireOpen(target);
            for (Mission mission : missions.listWorkingOn(caseId)) {
                requireAuthority(actor, target);
                requireNobodyAboard(mission);
                missions.end(mission, Ending.caseClosed, null);
            }
            return cases.close(caseId, closure, note);
        });
    }

    /** Makes two cases of one event into one, with the units, calls and notes of both. */
    public Case merge(long duplicateId, long intoId) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            if (duplicateId == intoId) {
                throw new InvalidField("into", "must be another case");
            }
            Case duplicate = cases.get(duplicateId);
            Case into = cases.get(intoId);
            requireOpen(duplicate);
            requireOpen(into);
            cases.merge(duplicate, into);
            return duplicate.status() == CaseStatus.active ? cases.activate(intoId) : cases.get(intoId);
        });
    }

    public Case reopen(long caseId) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Long mergedInto = cases.get(caseId).mergedInto();
            if (mergedInto != null) {
                throw new Refusal(
                        ProblemCode.alreadySettled,
                        "Case " + caseId + " was merged into case " + mergedInto + ". Open a new one");
            }
            if (cases.get(caseId).status() != CaseStatus.closed) {
                throw new Refusal(ProblemCode.caseNotClosed, "Case " + caseId + " is not closed");
            }
            return cases.queue(caseId);
        });
    }

    /** A unit cannot go off duty in the middle of a case, but it can break down: the case then needs another. */
    public Unit changeDuty(String unitId, Duty duty, @Nullable String reason) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            units.recordDuty(units.get(unitId).id(), duty, reason);
            findOpenMission(unitId).filter(mission -> duty != Duty.onDuty).ifPresent(mission -> {
                if (mission.status().isFree()) {
                    missions.end(mission, Ending.completed, null);
                } else if (duty == Duty.brokenDown) {
                    missions.end(mission, Ending.brokenDown, reason);
                    cases.queue(mission.caseId());
                } else {
                    throw busy(mission);
                }
            });
            return units.get(unitId);
        });
    }

    private Optional<Mission> findOpenMission(String unit) {
        return missions.findLatestOf(unit).filter(Mission::isOpen);
    }

    void requireHospital(Step step, @Nullable String hospital) {
        if (hospital != null && !step.canNameHospital()) {
            throw new InvalidField("hospital", "belongs with leftScene, atHospital or leftHospital, not with " + step);
        }
        if (hospital != null && hospitals.find(hospital).isEmpty()) {
            throw new InvalidField("hospital", "'" + hospital + "' is not a hospital");
        }
    }

    private static void requireAuthority(Actor actor, Case target) {
        CaseDetails details = target.details();
        boolean may = actor.may(Permission.dispatch)
                || (details.isUrgent() && actor.may(Permission.dispatchUrgent))
                || (details.reason() == Reason.transfer && actor.may(Permission.dispatchTransfers));
        if (!may) {
            throw new Refusal(
                    ProblemCode.notUrgent,
                    "Case " + target.id()
                            + " is not of an urgent kind, so a physician or a supervisor decides on its units");
        }
    }

    private static void requireOpen(Case target) {
        if (target.status() == CaseStatus.closed) {
            throw new Refusal(
                    ProblemCode.caseClosed,
                    "Case " + target.id() + " is closed",
                    Map.of("case", Long.toString(target.id())));
        }
    }

    private static void requireOnDuty(Unit unit) {
        if (unit.duty() != Duty.onDuty) {
            boolean broken = unit.duty() == Duty.brokenDown;
            String reason = String.valueOf(unit.dutyReason());
            throw new Refusal(
                    broken ? ProblemCode.unitBrokenDown : ProblemCode.unitOffDuty,
                    unit.id() + (broken ? " has broken down: " : " is off duty: ") + reason,
                    Map.of("unit", unit.id(), "reason", reason));
        }
    }

    private static void requireNobodyAboard(Mission mission) {
        if (mission.status().hasPatientAboard()) {
            throw new Refusal(ProblemCode.patientAboard, mission.unit() + " has a patient aboard", factsOf(mission));
        }
    }

    private static Refusal busy(Mission mission) {
        return new Refusal(ProblemCode.unitBusy, mission.unit() + " is on case " + mission.caseId(), factsOf(mission));
    }

    private static Refusal ended(Mission mission) {
        return new Refusal(
                ProblemCode.missionEnded,
                "Mission " + mission.protocolNumber() + " ended at " + mission.endedAt() + ": " + mission.ending(),
                factsOf(mission));
    }

    private static Map<String, String> factsOf(Mission mission) {
        return Map.of("unit", mission.unit(), "case", Long.toString(mission.caseId()));
    }
}
