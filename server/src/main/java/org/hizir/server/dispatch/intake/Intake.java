package org.hizir.server.dispatch.intake;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Role;
import org.hizir.server.dispatch.calls.Call;
import org.hizir.server.dispatch.calls.Calls;
import org.hizir.server.dispatch.calls.Desk;
import org.hizir.server.dispatch.calls.Desks;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.CaseStatus;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.missions.Dispatcher;
import org.hizir.server.dispatch.missions.Step;
import org.hizir.server.dispatch.units.UnitBoard;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The ways in which a case reaches the centre, and its hand-over to a physician. */
@Component
public final class Intake {
    private final Sql sql;
    private final Cases cases;
    private final Calls calls;
    private final Desks desks;
    private final Dispatcher dispatcher;
    private final UnitBoard board;

    Intake(Sql sql, Cases cases, Calls calls, Desks desks, Dispatcher dispatcher, UnitBoard board) {
        this.sql = sql;
        this.cases = cases;
        this.calls = calls;
        this.desks = desks;
        this.dispatcher = dispatcher;
        this.board = board;
    }

    /** A case from a call counts its time from that call's arrival. {@code metBy} is a unit that is with the patient. */
    public Case open(
            Actor actor, CaseDetails details, @Nullable Instant time, @Nullable Long callId, @Nullable String metBy) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Optional<Call> call = Optional.ofNullable(callId).map(calls::get);
            long id = cases.open(
                            details, time == null ? call.map(Call::arrivedAt).orElse(null) : time, false)
                    .id();
            call.ifPresent(from -> calls.link(from, id));
            // A crew that is busy with another patient reports this one, and the centre sends someone else.
            if (metBy != null && board.get(metBy).status().isFree()) {
                cases.markMet(id);
                dispatcher.recordStep(dispatcher.assign(id, metBy, false, time).id(), Step.onScene, null, time);
            }
            if (actor.role() == Role.physician) {
                cases.handTo(id, actor.username());
            } else if (details.reason() != Reason.transfer) {
                listPhysicians().findFirst().ifPresent(physician -> handTo(id, physician));
            }
            return cases.get(id);
        });
    }

    /** To the physician who is named, or else to the one who is most free. */
    public Case handOver(Actor actor, long caseId, @Nullable String physician) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            long id = cases.get(caseId).id();
            if (actor.username().equals(physician) && actor.may(Permission.dispatch)) {
                return cases.handTo(id, actor.username());
            }
            return handTo(
                    id,
                    listPhysicians()
                            .filter(ready -> physician == null || ready.equals(physician))
                            .findFirst()
                            .orElseThrow(
                                    () -> new Refusal(
                                            ProblemCode.noPhysician,
                                            "No such physician is at a ready desk. The case stays in the queue, where any of them can take it")));
        });
    }

    private Case handTo(long caseId, String physician) {
        desks.sendToBack(physician);
        return cases.handTo(caseId, physician);
    }

    /** Those who are ready: first by who is off the telephone, then by fewest cases waiting, then in turn. */
    private Stream<String> listPhysicians() {
        List<Case> waiting = cases.listOpen().stream()
                .filter(open -> open.status() == CaseStatus.waiting)
                .toList();
        return desks.listStaffed().stream()
                .filter(desk -> desk.ready() && desk.role() == Role.physician)
                .sorted(Comparator.comparing((Desk desk) -> desk.call() != null)
                        .thenComparingLong(desk -> waiting.stream()
                                .filter(open -> desk.username().equals(open.physician()))
                                .count()))
                .map(Desk::username);
    }
}
