package org.hizir.server.dispatch.calls;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.policy.Policies;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.dispatch.callers.Blocks;
import org.hizir.server.dispatch.callers.CallOutcome;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A call's way from the exchange to a desk and to its end. All of its state is in the database. */
@Component
public final class Switchboard {
    private static final Duration RING = Duration.ofSeconds(10);

    /** With no desk staffed, a call is handed back after this, for the exchange to ring every telephone. */
    private static final Duration UNSTAFFED_WAIT = Duration.ofSeconds(30);

    private final Sql sql;
    private final Calls calls;
    private final Desks desks;
    private final Blocks blocks;
    private final Policies policies;
    private final Clock clock;
    private final Settings settings;

    Switchboard(
            Sql sql,
            Calls calls,
            Desks desks,
            Blocks blocks,
            Policies policies,
            Clock clock,
            Settings settings,
            Jobs jobs) {
        this.sql = sql;
        this.calls = calls;
        this.desks = desks;
        this.blocks = blocks;
        this.policies = policies;
        this.clock = clock;
        this.settings = settings;
        jobs.assign(Job.callTimeouts, () -> {
            if (calls.listLive().stream().anyMatch(Call::isWaiting)) {
                change(this::giveUpOverdue);
            }
        });
    }

    /** The exchange may report one call any number of times. */
    Call receive(
            Call.CallSource source,
            String reference,
            @Nullable String presented,
            @Nullable String recording,
            @Nullable String note) {
        Call received = change(() -> {
            Call call = calls.findByReference(reference).orElseGet(() -> add(source, reference, presented, note));
            return calls.keepRecording(call, recording);
        });
        return calls.get(received.id());
    }

    private Call add(Call.CallSource source, String reference, @Nullable String presented, @Nullable String note) {
        Call call = calls.add(source, reference, presented, note, isBlocked(presented), clock.instant());
        String message = policies.get().blockedMessageUri();
        return call.blocked() && message != null && source == Call.CallSource.sip ? calls.divert(call, message) : call;
    }

    /** A call that the desk's user enters, being on the line with it or about to dial. */
    Call start(String username, Call.CallSource source, @Nullable String presented) {
        return change(() -> {
            Desk desk = getFreeDesk(username);
            return calls.answer(
                    calls.add(source, null, presented, null, isBlocked(presented), clock.instant()),
                    desk,
                    clock.instant());
        });
    }

    Call enterFromPaper(
            String username,
            @Nullable String presented,
            Instant time,
            CallOutcome outcome,
            @Nullable String note,
            @Nullable Long caseId) {
        return change(() -> {
            Call call = calls.add(Call.CallSource.paper, null, presented, null, false, time);
            return calls.end(link(call, outcome, caseId), username, outcome, note, time);
        });
    }

    /** Takes the call that rings at this desk, one from the queue, or one that was picked up after its time ran out. */
    Call answer(String username, long id) {
        return change(() -> {
            Call call = calls.get(id);
            boolean own = username.equals(call.desk());
            if (own && call.state() == Call.CallState.talking) {
                return call;
            }
            if (own && call.state() == Call.CallState.ringing) {
                return calls.answer(call, desks.get(username), clock.instant());
            }
            if (call.state() != Call.CallState.queued && call.state() != Call.CallState.missed) {
                throw taken(call);
            }
            Desk desk = getFreeDesk(username);
            if (call.isWaiting() && call.source() == Call.CallSource.sip) {
                Field.required("sipUri", desk.sipUri());
            }
            return calls.answer(call, desk, clock.instant());
        });
    }

    /** The exchange says which telephone picked up. It knows best, whichever desk the call was offered to. */
    Call noteAnswer(Call reported, @Nullable String sipUri) {
        return change(() -> {
            Call call = calls.get(reported.id());
            Optional<Desk> desk = desks.find(sipUri, call.desk());
            if (!(call.isWaiting() || call.state() == Call.CallState.missed) || desk.isEmpty()) {
                return call;
            }
            Long busyWith = desk.get().call();
            if (busyWith != null && busyWith != call.id()) {
                Call other = calls.get(busyWith);
                if (other.state() == Call.CallState.talking) {
                    // Its user has not closed the last call yet, and takes this one from the list when they have.
                    return call;
                }
                calls.requeue(other);
            }
            return calls.answer(call, desk.get(), clock.instant());
        });
    }

    /** The line is gone. A desk that was talking stays busy until its user has said how the call ended. */
    Call noteHangUp(long id) {
        return change(() -> {
            Call call = calls.get(id);
            if (call.hungUpAt() != null) {
                return call;
            }
            return calls.hangUp(call.isWaiting() ? calls.miss(call) : call, clock.instant());
        });
    }

    /** A supervisor may end the call of someone who has left their desk. */
    Call end(Actor actor, long id, CallOutcome outcome, @Nullable String note, @Nullable Long caseId) {
        return change(() -> {
            Call call = calls.get(id);
            String desk = call.desk();
            boolean atADesk = call.state() == Call.CallState.talking || call.state() == Call.CallState.ringing;
            if (desk == null || !atADesk || !(desk.equals(actor.username()) || actor.may(Permission.editPolicy))) {
                throw taken(call);
            }
            desks.sendToBack(desk);
            return calls.end(link(call, outcome, caseId), desk, outcome, note, clock.instant());
        });
    }

    private Call link(Call call, CallOutcome outcome, @Nullable Long caseId) {
        if (caseId != null && !sql.exists("select from cases where id = ?", caseId)) {
            throw new InvalidField("case", caseId + " is not a case");
        }
        Call linked = caseId == null ? call : calls.link(call, caseId);
        if (outcome.needsCase()) {
            Field.required("case", linked.caseId());
        }
        return linked;
    }

    Call dropCallBack(long id) {
        return change(() -> calls.dropCallBack(calls.get(id)));
    }

    Desk setDesk(String username, boolean ready, @Nullable String sipUri, @Nullable Boolean takesCalls) {
        change(() -> desks.set(username, ready, sipUri, takesCalls));
        return desks.get(username);
    }

    /** Calls at desks and in the queue, the latter in the order in which they will be given out. */
    List<Call> listLive() {
        return CallQueue.order(
                calls.listLive(), Duration.ofSeconds(policies.get().blockedWaitSeconds()), clock.instant());
    }

    /** Any change may free a desk or add a call, so each ends by giving out what can be given. */
    private <T> T change(Supplier<T> work) {
        return sql.transaction(Sql.Lock.calls, () -> {
            T result = work.get();
            distribute();
            return result;
        });
    }

    private void distribute() {
        List<Desk> free = new ArrayList<>(desks.listStaffed());
        free.removeIf(desk -> !desk.takesCalls() || desk.call() != null);
        for (Call call : free.isEmpty() ? List.<Call>of() : listLive()) {
            free.stream()
                    .filter(desk -> call.state() == Call.CallState.queued
                            && (desk.sipUri() != null || call.source() != Call.CallSource.sip))
                    .findFirst()
                    .ifPresent(desk -> {
                        calls.offer(call, desk, clock.instant());
                        free.remove(desk);
                    });
        }
    }

    private boolean giveUpOverdue() {
        boolean staffed = desks.listStaffed().stream().anyMatch(desk -> desk.takesCalls() && desk.sipUri() != null);
        for (Call call : calls.listLive()) {
            if (call.state() == Call.CallState.ringing && hasPassed(RING, requireNonNull(call.offeredAt()))) {
                Desk absent = desks.get(requireNonNull(calls.miss(call).desk()));
                desks.set(absent.username(), false, absent.sipUri(), null);
            } else if (call.state() == Call.CallState.queued
                    && call.source() == Call.CallSource.sip
                    && !staffed
                    && hasPassed(UNSTAFFED_WAIT, call.arrivedAt())) {
                calls.miss(call);
            }
        }
        return true;
    }

    private boolean hasPassed(Duration span, Instant since) {
        return clock.instant().isAfter(since.plus(settings.inRealTime(span)));
    }

    private boolean isBlocked(@Nullable String presented) {
        return Phones.findNumber(presented).flatMap(blocks::find).isPresent();
    }

    private Desk getFreeDesk(String username) {
        Desk desk = desks.get(username);
        if (desk.call() != null) {
            throw new Refusal(ProblemCode.deskBusy, "End call " + desk.call() + " first");
        }
        return desk;
    }

    private static Refusal taken(Call call) {
        return new Refusal(
                ProblemCode.callTaken,
                "Call " + call.id() + " is " + call.state()
                        + (call.desk() == null ? "" : " at the desk of " + call.desk()));
    }
}
