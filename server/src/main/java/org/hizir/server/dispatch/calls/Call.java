package org.hizir.server.dispatch.calls;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.hizir.server.dispatch.callers.CallOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One telephone call.
 *
 * @param presented the number as the exchange or the desk gave it
 * @param phone in E.164; null for a withheld or SIM-less caller
 * @param desk whom it was offered to, or who took it
 * @param sipUri where the exchange was told to send it
 * @param recording the exchange's reference to its recording
 */
public record Call(
        long id,
        CallSource source,
        @Nullable String reference,
        @Nullable String presented,
        @Nullable String phone,
        boolean blocked,
        CallState state,
        @Nullable String desk,
        @Nullable String sipUri,
        Instant arrivedAt,
        @Nullable Instant offeredAt,
        @Nullable Instant answeredAt,
        @Nullable Instant hungUpAt,
        @Nullable Instant endedAt,
        @Nullable CallOutcome outcome,
        @JsonProperty("case") @Nullable Long caseId,
        @Nullable String note,
        @Nullable String recording,
        boolean awaitsCallBack) {
    public enum CallSource {
        sip,
        webhook,
        hand,
        paper,
        /** Made by the centre. */
        callBack
    }

    public enum CallState {
        queued,
        ringing,
        talking,
        ended,
        /** Given up while waiting, or not taken in time. */
        missed,
        /** A blocked number, sent to the recorded message. */
        diverted
    }

    boolean isWaiting() {
        return state == CallState.queued || state == CallState.ringing;
    }
}
