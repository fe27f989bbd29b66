package org.hizir.server.dispatch.calls;

import java.time.Duration;
import java.util.Optional;
import org.hizir.server.dispatch.partners.Delivery;
import org.hizir.server.dispatch.partners.Partners;
import org.hizir.server.dispatch.partners.WebhookOutbox;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the centre asks of the telephone exchange, by webhook. */
@Component
final class Exchange {
    /** A transfer that came minutes late would tear a conversation apart. */
    private static final Duration WORTH_FOR = Duration.ofSeconds(20);

    enum ExchangeAction {
        transfer,
        threeWay,
        callBack
    }

    /** {@code desk} and {@code to} are SIP addresses; {@code to} may be a telephone number. */
    private record Request(
            long call,
            @Nullable String callId,
            @Nullable String phone,
            @Nullable String desk,
            @Nullable String to) {}

    private final Partners partners;
    private final WebhookOutbox outbox;

    Exchange(Partners partners, WebhookOutbox outbox) {
        this.partners = partners;
        this.outbox = outbox;
    }

    /** Empty if no exchange takes requests. */
    Optional<Delivery> ask(ExchangeAction action, Call call, @Nullable String to) {
        var request = new Request(call.id(), call.reference(), call.phone(), call.sipUri(), to);
        return partners.findExchange()
                .filter(exchange -> exchange.url() != null)
                .map(exchange -> outbox.add(exchange, "call." + action, "call/" + call.id(), request, WORTH_FOR));
    }
}
