package org.hizir.server.dispatch.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public final class Messages {
    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Messages(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    public Message get(long id) {
        return sql.find("select * from messages where id = ?", Message.class, id)
                .orElseThrow(() -> Refusal.notFound("message", id));
    }

    /** Newest first. A null unit lets all through. */
    public List<Message> list(@Nullable String unit, boolean onlyUnread, long beforeId, int limit) {
        return sql.list(
                "select * from messages where " + (unit == null ? "?::text is null" : "unit = ?")
                        + (onlyUnread ? " and read_at is null" : "") + " and id < ? order by id desc limit ?",
                Message.class,
                unit,
                beforeId,
                limit);
    }

    public Message send(Actor author, String unit, String text, @Nullable Instant time) {
        return sql.transaction(() -> {
            Message message = sql.get(
                    "insert into messages (unit, from_crew, author, text, sent_at) values (?, ?, ?, ?, ?) returning *",
                    Message.class,
                    unit,
                    author.unit() != null,
                    author.username(),
                    text,
                    Field.happenedAt(time, clock.instant()));
            journal.record("message", unit, "sent", Map.of("message", message.id()), Map.of("text", text));
            return message;
        });
    }

    /** The first receipt of each kind stands. */
    public Message confirm(long id, Message.Receipt receipt, @Nullable Instant time) {
        Instant happened = Field.happenedAt(time, clock.instant());
        return sql.transaction(() -> {
            Message before = get(id);
            Message after = sql.get(
                    "update messages set delivered_at = coalesce(delivered_at, ?), read_at = coalesce(read_at, ?) where id = ? returning *",
                    Message.class,
                    happened,
                    receipt == Message.Receipt.read ? happened : null,
                    id);
            if (!after.equals(before)) {
                journal.record("message", after.unit(), receipt.name(), Map.of("message", id));
            }
            return after;
        });
    }
}
