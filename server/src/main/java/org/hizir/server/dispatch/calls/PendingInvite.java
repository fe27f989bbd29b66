package org.hizir.server.dispatch.calls;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An INVITE that waits for its final answer, or for that to be acknowledged. The timers are those of RFC 3261, 17.2.1. */
final class PendingInvite {
    private static final Duration FIRST_REPEAT = Duration.ofMillis(500);
    private static final Duration LONGEST_REPEAT = Duration.ofSeconds(4);
    private static final Duration ACK_WAIT = FIRST_REPEAT.multipliedBy(64);

    /** "Queued" is repeated often enough for the exchange to notice soon if the centre falls silent. */
    private static final Duration QUEUED_REPEAT = Duration.ofSeconds(5);

    private final long call;
    private final SIPRequest request;
    private final InetSocketAddress peer;
    private byte @Nullable [] finalAnswer;
    private Instant finalAt = Instant.MAX;
    private Instant nextSending = Instant.MIN;
    private Duration pause = FIRST_REPEAT;

    PendingInvite(long call, SIPRequest request, InetSocketAddress peer) {
        this.call = call;
        this.request = request;
        this.peer = peer;
    }

    long call() {
        return call;
    }

    InetSocketAddress peer() {
        return peer;
    }

    /** The exchange has asked again, so it missed the last answer. */
    void answerAgain() {
        nextSending = Instant.MIN;
    }

    boolean isAbandoned(Instant now) {
        return finalAnswer != null && now.isAfter(finalAt.plus(ACK_WAIT));
    }

    /** What is due to be sent now, given how the call stands. */
    Optional<byte[]> findDue(Call state, Instant now) {
        if (finalAnswer == null && state.state() != Call.CallState.queued) {
            finalAnswer = answerFinally(state);
            finalAt = now;
            answerAgain();
        }
        if (now.isBefore(nextSending)) {
            return Optional.empty();
        }
        if (finalAnswer == null) {
            nextSending = now.plus(QUEUED_REPEAT);
            return Optional.of(SipMessages.answer(request, peer, SIPResponse.QUEUED, null));
        }
        nextSending = now.plus(pause);
        pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_REPEAT));
        return Optional.of(finalAnswer);
    }

    private byte[] answerFinally(Call state) {
        boolean placed = state.state() != Call.CallState.missed
                && state.state() != Call.CallState.ended
                && state.sipUri() != null;
        if (placed) {
            return SipMessages.answer(request, peer, SIPResponse.MOVED_TEMPORARILY, state.sipUri());
        }
        return SipMessages.answer(
                request,
                peer,
                state.hungUpAt() == null ? SIPResponse.TEMPORARILY_UNAVAILABLE : SIPResponse.REQUEST_TERMINATED,
                null);
    }
}
