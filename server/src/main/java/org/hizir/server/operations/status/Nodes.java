package org.hizir.server.operations.status;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hizir.server.records.evidence.SigningKey;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.core.jobs.Repeater;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

/** Each node says that it is there, and with which keys and map. It also notices when its own clock jumps. */
@Component
final class Nodes implements AutoCloseable {
    private static final Duration BEAT = Duration.ofSeconds(5);
    private static final Duration JUMP_SHOWN = Duration.ofMinutes(30);
    static final int CLOCK_TOLERANCE_SECONDS = 30;

    /** {@code map} is empty for none. */
    record Node(String name, String version, String keyHash, String map, boolean alive) {}

    private final Sql sql;
    private final CurrentMap map;
    private final Settings settings;
    private final String keyHash;
    private final Repeater beat = new Repeater("node");
    private Instant lastTime;
    private long lastNanos = System.nanoTime();
    private long jumpSeconds;
    private long jumpNanos;

    Nodes(Sql sql, CurrentMap map, SigningKey key, Settings settings) throws IOException {
        this.sql = sql;
        this.map = map;
        this.settings = settings;
        keyHash = Secrets.hash(key.getPublicKey()).substring(0, 8);
        lastTime = settings.clock().instant();
        beat.every(BEAT, this::report);
    }

    /** Those heard within the last day. */
    List<Node> list() {
        report();
        return sql.list(
                "select *, seen_at > now() - interval '20 seconds' as alive from nodes where seen_at > now() - interval '1 day' order by name",
                Node.class);
    }

    /** By how much the clock has lately jumped, against one that only counts. 0 if it has not. */
    synchronized long measureJumpSeconds() {
        Instant now = settings.clock().instant();
        long nanos = System.nanoTime();
        long jump = Duration.between(lastTime.plus(settings.inRealTime(Duration.ofNanos(nanos - lastNanos))), now)
                .toSeconds();
        lastTime = now;
        lastNanos = nanos;
        if (Math.abs(jump) > CLOCK_TOLERANCE_SECONDS) {
            jumpSeconds = jump;
            jumpNanos = nanos;
        }
        return nanos - jumpNanos < JUMP_SHOWN.toNanos() ? jumpSeconds : 0;
    }

    private void report() {
        measureJumpSeconds();
        sql.update(
                """
                insert into nodes values (coalesce(host(inet_client_addr()), '') || ' ' || ?, ?, ?, ?, now()) on conflict (name)
                do update set (version, key_hash, map, seen_at) = (excluded.version, excluded.key_hash, excluded.map, now())""",
                settings.dataFolder().toAbsolutePath().toString(),
                requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unreleased"),
                keyHash,
                map.find()
                        .map(current -> current.summary().name() + " ("
                                + current.summary().roadSegments() + ")")
                        .orElse(""));
    }

    @Override
    public void close() {
        beat.close();
    }
}
