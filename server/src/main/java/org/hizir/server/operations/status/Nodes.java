package org.hizir.server.operations.status;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.records.evidence.SigningKey;
import org.springframework.stereotype.Component;

/** Each node says that it is there, with which keys and map, and which of its jobs fail. It also notices when its own clock jumps. */
@Component
final class Nodes {
    private static final Duration JUMP_SHOWN = Duration.ofMinutes(30);
    static final int CLOCK_TOLERANCE_SECONDS = 30;

    /** {@code map} is empty for none. */
    record Node(String name, String version, String keyHash, String map, List<String> failingJobs, boolean alive) {}

    private final Sql sql;
    private final CurrentMap map;
    private final Settings settings;
    private final Jobs jobs;
    private final String keyHash;
    private Instant lastTime;
    private long lastNanos = System.nanoTime();
    private long jumpSeconds;
    private long jumpNanos;

    Nodes(Sql sql, CurrentMap map, SigningKey key, Settings settings, Jobs jobs) throws IOException {
        this.sql = sql;
        this.map = map;
        this.settings = settings;
        this.jobs = jobs;
        keyHash = Secrets.hash(key.getPublicKey()).substring(0, 8);
        lastTime = settings.clock().instant();
        jobs.assign(Job.nodeHeartbeat, this::report);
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
                insert into nodes values (coalesce(host(inet_client_addr()), '') || ' ' || ?, ?, ?, ?, now(), ?)
                on conflict (name) do update set (version, key_hash, map, seen_at, failing_jobs)
                  = (excluded.version, excluded.key_hash, excluded.map, now(), excluded.failing_jobs)""",
                settings.dataFolder().toAbsolutePath().toString(),
                requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unreleased"),
                keyHash,
                map.find()
                        .map(current -> current.summary().name() + " ("
                                + current.summary().roadSegments() + ")")
                        .orElse(""),
                jobs.describeFailing());
    }
}
