package org.hizir.server.dispatch.calls;

import static java.util.stream.Collectors.toMap;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Sql;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers the exchange's requests as a redirect server. One thread uses it. */
final class SipRedirector {
    private static final Logger LOG = LoggerFactory.getLogger(SipRedirector.class);

    static final Duration LOOK_EVERY = Duration.ofMillis(100);

    private final Sql sql;
    private final Switchboard switchboard;
    private final Calls calls;
    private final BiConsumer<byte[], InetSocketAddress> sender;
    private final Map<String, PendingInvite> invites = new HashMap<>();
    private long lookedNanos = System.nanoTime();

    SipRedirector(Sql sql, Switchboard switchboard, Calls calls, BiConsumer<byte[], InetSocketAddress> sender) {
        this.sql = sql;
        this.switchboard = switchboard;
        this.calls = calls;
        this.sender = sender;
        sql.list("select * from sip_invites", this::resume);
    }

    private boolean resume(ResultRow row) {
        var peer = new InetSocketAddress(row.text("host"), row.count("port"));
        SipMessages.read(row.bytes("request"))
                .ifPresent(request -> invites.put(
                        SipMessages.getCallId(request), new PendingInvite(row.whole("call_id"), request, peer)));
        return true;
    }

    void handle(SIPRequest request, byte[] datagram, InetSocketAddress peer) {
        String callId = SipMessages.getCallId(request);
        PendingInvite known = invites.get(callId);
        try {
            switch (request.getMethod()) {
                case SIPRequest.INVITE -> {
                    PendingInvite invite = known == null ? receive(request, datagram, peer) : known;
                    invites.put(callId, invite);
                    invite.answerAgain();
                    send(invite, calls.get(invite.call()));
                }
                case SIPRequest.ACK -> forget(callId);
                case SIPRequest.CANCEL -> {
                    if (known != null) {
                        switchboard.noteHangUp(known.call());
                    }
                    reply(
                            request,
                            peer,
                            known == null ? SIPResponse.CALL_OR_TRANSACTION_DOES_NOT_EXIST : SIPResponse.OK);
                }
                case SIPRequest.OPTIONS -> reply(request, peer, SIPResponse.OK);
                default -> reply(request, peer, SIPResponse.METHOD_NOT_ALLOWED);
            }
        } catch (RuntimeException e) {
            LOG.error(
                    "A {} was refused, for the exchange to ring every desk: {}",
                    request.getMethod(),
                    e.getClass().getName());
            if (!request.getMethod().equals(SIPRequest.ACK)) {
                reply(request, peer, SIPResponse.SERVICE_UNAVAILABLE);
            }
        }
    }

    /** No 100 Trying is sent first: silence is how the exchange learns that it must do without us. */
    private PendingInvite receive(SIPRequest request, byte[] datagram, InetSocketAddress peer) {
        return sql.transaction(() -> {
            Call call = switchboard.receive(
                    Call.CallSource.sip,
                    SipMessages.getCallId(request),
                    SipMessages.getCaller(request),
                    SipMessages.getRecording(request),
                    null);
            sql.update(
                    "insert into sip_invites values (?, ?, ?, ?) on conflict do nothing",
                    call.id(),
                    datagram,
                    peer.getAddress().getHostAddress(),
                    peer.getPort());
            return new PendingInvite(call.id(), request, peer);
        });
    }

    /** Sends what each waiting INVITE is due, as its call moves on at a desk or on another node. */
    void sendDue() {
        Instant now = Instant.now();
        // The calls are not read at every datagram: in a disaster, hundreds of calls wait while more pour in.
        if (invites.isEmpty() || System.nanoTime() - lookedNanos < LOOK_EVERY.toNanos()) {
            return;
        }
        lookedNanos = System.nanoTime();
        Map<Long, Call> states =
                calls.listByReference(invites.keySet()).stream().collect(toMap(Call::id, Function.identity()));
        for (var entry : List.copyOf(invites.entrySet())) {
            Call call = states.get(entry.getValue().call());
            if (call == null || entry.getValue().isAbandoned(now)) {
                forget(entry.getKey());
            } else {
                send(entry.getValue(), call);
            }
        }
    }

    private void send(PendingInvite invite, Call call) {
        invite.findDue(call, Instant.now()).ifPresent(answer -> sender.accept(answer, invite.peer()));
    }

    private void forget(String callId) {
        PendingInvite invite = invites.remove(callId);
        if (invite != null) {
            sql.update("delete from sip_invites where call_id = ?", invite.call());
        }
    }

    private void reply(SIPRequest request, InetSocketAddress peer, int status) {
        sender.accept(SipMessages.answer(request, peer, status, null), peer);
    }
}
