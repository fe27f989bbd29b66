package org.hizir.server.dispatch.partners;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A webhook on its way to a partner.
 *
 * @param subject what it is about, such as {@code case/12}
 */
public record Delivery(
        long id,
        String partner,
        String type,
        String subject,
        Instant createdAt,
        DeliveryState state,
        int attempts,
        Instant nextAttemptAt,
        @Nullable Instant deliveredAt,
        @Nullable String lastError) {
    public enum DeliveryState {
        pending,
        delivered,
        /** It was worth sending only at once, or someone withdrew it. */
        givenUp
    }
}
