package org.hizir.server.dispatch.calls;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** The order in which waiting calls get desks. */
final class CallQueue {
    private CallQueue() {}

    /** Oldest first. A blocked number goes last until it has waited {@code blockedWait}, and then takes its turn. */
    static List<Call> order(List<Call> live, Duration blockedWait, Instant now) {
        return live.stream()
                .sorted(Comparator.comparing((Call call) -> call.blocked()
                                && call.arrivedAt().plus(blockedWait).isAfter(now))
                        .thenComparing(Call::id))
                .toList();
    }
}
