package org.hizir.server.dispatch.calls;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.callers.CallOutcome;
import org.hizir.server.dispatch.cases.CaseMerged;
import org.hizir.server.dispatch.cases.Phones;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The store of calls. {@link Switchboard} decides what may be written, and holds the lock while it is. */
@Component
public final class Calls {
    private final Sql sql;
    private final Journal journal;

    Calls(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    public Call get(long id) {
        return sql.find("select * from calls where id = ?", Call.class, id)
                .orElseThrow(() -> Refusal.notFound("call", id));
    }

    Optional<Call> findByReference(String reference) {
        return sql.find("select * from calls where reference = ?", Call.class, reference);
    }

    List<Call> listByReference(Collection<String> references) {
        return sql.list("select * from calls where reference = any(?)", Call.class, List.copyOf(references));
    }

    List<Call> listLive() {
        return sql.list("select * from calls where state in ('queued', 'ringing', 'talking') order by id", Call.class);
    }

    List<Call> listCallBacks() {
        return sql.list("select * from calls where awaits_call_back order by blocked, id", Call.class);
    }

    public List<Call> listOf(long caseId) {
        return sql.list("select * from calls where case_id = ? order by id", Call.class, caseId);
    }

    List<Call> listBefore(long id, int limit) {
        return sql.list("select * from calls where id < ? order by id desc limit ?", Call.class, id, limit);
    }

    Call add(
            Call.CallSource source,
            @Nullable String reference,
            @Nullable String presented,
            @Nullable String note,
            boolean blocked,
            Instant time) {
        Call call = sql.get(
                "insert into calls (source, reference, presented, phone, note, blocked, state, arrived_at) values (?, ?, ?, ?, ?, ?, 'queued', ?) returning *",
                Call.class,
                source,
                reference,
                presented,
                Phones.findNumber(presented).orElse(null),
                note,
                blocked,
                time);
        journal.record(
                "call",
                call.id(),
                "arrived",
                Map.of("source", source),
                presented == null ? null : Map.of("caller", presented));
        return call;
    }

    Call offer(Call call, Desk desk, Instant now) {
        return change(
                call,
                "offered",
                "state = 'ringing', desk = ?, sip_uri = ?, offered_at = ?",
                desk.username(),
                desk.sipUri(),
                now);
    }

    Call requeue(Call call) {
        return change(call, "queued", "state = 'queued', desk = null, sip_uri = null, offered_at = null");
    }

    Call divert(Call call, String messageUri) {
        return change(call, "diverted", "state = 'diverted', sip_uri = ?", messageUri);
    }

    /** Whoever has now been spoken to need not be called back. */
    Call answer(Call call, Desk desk, Instant time) {
        if (call.source() != Call.CallSource.paper) {
            sql.update("update calls set awaits_call_back = false where awaits_call_back and phone = ?", call.phone());
        }
        return change(
                call,
                "answered",
                "state = 'talking', desk = ?, sip_uri = ?, offered_at = coalesce(offered_at, ?), answered_at = ?",
                desk.username(),
                desk.sipUri(),
                time,
                time);
    }

    Call miss(Call call) {
        return change(call, "missed", "state = 'missed', awaits_call_back = phone is not null");
    }

    Call hangUp(Call call, Instant time) {
        return change(call, "hungUp", "hung_up_at = ?", time);
    }

    Call end(Call call, String desk, CallOutcome outcome, @Nullable String note, Instant time) {
        return change(
                call,
                "finished",
                "state = 'ended', desk = ?, outcome = ?, note = coalesce(?, note), answered_at = coalesce(answered_at, ?), ended_at = ?, awaits_call_back = ? and phone is not null",
                desk,
                outcome,
                note,
                time,
                time,
                outcome == CallOutcome.noAnswer);
    }

    Call dropCallBack(Call call) {
        return change(call, "callBackDropped", "awaits_call_back = false");
    }

    Call keepRecording(Call call, @Nullable String recording) {
        return recording == null || recording.equals(call.recording())
                ? call
                : change(call, "recorded", "recording = ?", recording);
    }

    public Call link(Call call, long caseId) {
        return change(call, "linked", "case_id = ?", caseId);
    }

    @EventListener
    void follow(CaseMerged merged) {
        listOf(merged.duplicate().id()).forEach(call -> link(call, merged.into()));
    }

    private Call change(Call call, String verb, String assignments, @Nullable Object... arguments) {
        @Nullable Object[] withId = Arrays.copyOf(arguments, arguments.length + 1);
        withId[arguments.length] = call.id();
        Call changed = sql.get("update calls set " + assignments + " where id = ? returning *", Call.class, withId);
        Map<String, @Nullable Object> facts = new TreeMap<>();
        facts.put("user", changed.desk());
        facts.put("outcome", changed.outcome());
        facts.put("case", changed.caseId());
        journal.record("call", call.id(), verb, facts, changed.note() == null ? null : Map.of("note", changed.note()));
        return changed;
    }
}
