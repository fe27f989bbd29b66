package org.hizir.server.dispatch.messages;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A short text between the centre and a crew. It is delivered when the other side's device has it, and read when a person has. */
public record Message(
        long id,
        String unit,
        boolean fromCrew,
        String author,
        String text,
        Instant sentAt,
        @Nullable Instant deliveredAt,
        @Nullable Instant readAt) {
    public enum Receipt {
        delivered,
        read
    }
}
