package org.hizir.server.dispatch.callers;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public final class Blocks {
    private static final int LEAST_MINUTES = 5;
    private static final int DESK_MINUTES = 60;
    private static final int MOST_MINUTES = 10 * 366 * 24 * 60;

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Blocks(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    /** Of the number's blocks that are in force, the one that lasts longest. */
    public Optional<Block> find(String phone) {
        return sql.find(
                "select * from blocks where phone = ? and (ends_at is null or ends_at > ?) order by ends_at desc",
                Block.class,
                phone,
                clock.instant());
    }

    List<Block> listInForce(long beforeId, int limit) {
        return sql.list(
                "select * from blocks where (ends_at is null or ends_at > ?) and id < ? order by id desc limit ?",
                Block.class,
                clock.instant(),
                beforeId,
                limit);
    }

    /** With no {@code minutes}, the block never ends. */
    Block add(Actor actor, String phone, @Nullable Integer minutes, String reason) {
        Field.within("minutes", minutes, LEAST_MINUTES, MOST_MINUTES);
        Instant now = clock.instant();
        Instant endsAt = minutes == null ? null : now.plus(Duration.ofMinutes(minutes));
        requireAuthority(actor, now, endsAt);
        return sql.transaction(() -> record(
                "blocked",
                sql.get(
                        "insert into blocks (phone, reason, blocked_by, starts_at, ends_at) values (?, ?, ?, ?, ?) returning *",
                        Block.class,
                        phone,
                        reason,
                        actor.username(),
                        now,
                        endsAt)));
    }

    /** Anyone who may block may lift a block, however long: that errs towards answering. */
    Block lift(long id) {
        return sql.transaction(() -> record(
                "unblocked",
                sql.find(
                                "update blocks set ends_at = least(ends_at, ?) where id = ? returning *",
                                Block.class,
                                clock.instant(),
                                id)
                        .orElseThrow(() -> Refusal.notFound("block", id))));
    }

    private static void requireAuthority(Actor actor, Instant from, @Nullable Instant to) {
        if (!actor.may(Permission.blockForLong)
                && (to == null || Duration.between(from, to).toMinutes() > DESK_MINUTES)) {
            throw new Refusal(
                    ProblemCode.blockTooLong,
                    "Only an administrator may block for more than " + DESK_MINUTES + " minutes");
        }
    }

    private Block record(String verb, Block block) {
        journal.record("caller", "block/" + block.id(), verb, Map.of(), block);
        return block;
    }
}
