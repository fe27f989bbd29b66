package org.hizir.server.vehicles.broker;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.platform.Sql;
import org.hizir.telemetry.mqtt.Dropped.DropReason;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Whether the centre reaches its broker, and what it has had to drop, as any node can read it. */
@Component
public final class BrokerHealth {
    /** The username is empty for messages on topics that are no device's. */
    public record DroppedMessages(String username, DropReason reason, long messages, Instant lastAt) {}

    /** {@code trouble} is null while messages flow. */
    public record BrokerState(@Nullable String trouble, List<DroppedMessages> dropped) {}

    private final Sql sql;

    private final Clock clock;

    BrokerHealth(Sql sql, Clock clock) {
        this.sql = sql;

        this.clock = clock;
    }

    public BrokerState get() {
        return new BrokerState(
                sql.find("select trouble from broker_state where trouble is not null", row -> row.text("trouble"))
                        .orElse(null),
                sql.list(
                        "select * from dropped_messages order by last_at desc, username, reason",
                        DroppedMessages.class));
    }

    void recordTrouble(@Nullable String trouble) {
        sql.update("""
                insert into broker_state (trouble) select ?::text where not exists (select from broker_state where trouble is not distinct from ?)
                on conflict (only_row) do update set trouble = excluded.trouble""", trouble, trouble);
    }

    void countDrops(String username, DropReason reason, long messages) {
        sql.update("""
                insert into dropped_messages as kept values (?, ?, ?, ?) on conflict (username, reason)
                do update set (messages, last_at) = (kept.messages + excluded.messages, excluded.last_at)""", username, reason, messages, clock.instant());
    }
}
