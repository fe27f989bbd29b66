package org.hizir.server.dispatch.callers;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code endsAt} is null for a block for good. */
public record Block(
        long id,
        String phone,
        String reason,
        String blockedBy,
        Instant startsAt,
        @Nullable Instant endsAt) {}
