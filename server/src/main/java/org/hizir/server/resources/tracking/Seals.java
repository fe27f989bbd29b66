package org.hizir.server.resources.tracking;

import java.time.Instant;
import java.util.Map;
import java.util.stream.LongStream;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Seals stored fixes into the journal, in batches. Each fix carries the number of the batch that was open when it was
 * stored, and that batch's journal entry holds the hash of them all.
 */
public final class Seals {
    /** The hash of a batch. It is made of the numbers' own bits and whole microseconds, so that no setting of the database changes it. */
    private static final String DIGEST = """
            select count(*) as fixes, coalesce(encode(sha256(string_agg(sha256(
                convert_to(concat_ws('|', unit, source), 'UTF8') || timestamptz_send(time) || timestamptz_send(received_at)
                || float8send(lat) || float8send(lon) || float8send(coalesce(speed_kmh, -1)) || float8send(coalesce(course, -1))),
              ''::bytea order by unit, time)), 'hex'), '') as hash
            from fixes where seal = ?""";

    private static final int BATCHES_AT_ONCE = 20;

    public record Digest(long fixes, String hash) {}

    /**
     * What checking found.
     *
     * @param firstBroken the first batch in which a fix was altered, removed or added; null if there is none
     * @param unsealed how many fixes are too new to be sealed
     */
    public record SealCheck(
            long batches,
            long fixes,
            long unsealed,
            @Nullable Long firstBroken) {}

    private final Sql sql;
    private final Journal journal;

    public Seals(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    /** Seals all that is stored by now. A crash between its two steps leaves a batch for the next time. */
    public void seal() {
        long open = sql.transaction(
                Sql.Lock.fixes,
                () -> sql.get(
                        "select case when exists (select from fixes where seal = ?) then nextval('fix_seal') else ? end as open",
                        row -> row.whole("open"),
                        getOpenBatch(),
                        getOpenBatch()));
        for (long batch = sql.get("select coalesce(max(id), 0) + 1 as next from seals", row -> row.whole("next"));
                batch < open;
                batch++) {
            record(batch, sql.get(DIGEST, Digest.class, batch));
        }
    }

    private void record(long batch, Digest digest) {
        sql.transaction(() -> {
            if (sql.update(
                            "insert into seals values (?, ?, ?) on conflict do nothing",
                            batch,
                            digest.fixes(),
                            digest.hash())
                    == 1) {
                journal.record("seal", batch, "made", digest);
            }
            return batch;
        });
    }

    /** Removes the oldest few batches that were sealed before then. The journal says so, and checks pass over them. */
    public void expire(Instant before) {
        long first = getLastExpired() + 1;
        for (long next = first;
                next < first + BATCHES_AT_ONCE
                        && sql.exists("select from journal where subject = ? and time < ?", "seal/" + next, before);
                next++) {
            long batch = next;
            sql.transaction(() -> {
                journal.record("seal", "expiry", "expired", Map.of("batch", batch));
                return sql.update("delete from fixes where seal = ?", batch);
            });
        }
    }

    private long getLastExpired() {
        return sql.find(
                        "select (details::jsonb ->> 'batch')::bigint as batch from journal where subject = 'seal/expiry' order by seq desc limit 1",
                        row -> row.whole("batch"))
                .orElse(0L);
    }

    /** Whether a batch's fixes are as the journal says. The journal's own chain is for its verification to check. */
    public boolean holds(long batch) {
        return sql.find(
                        "select (details::jsonb ->> 'fixes')::bigint as fixes, details::jsonb ->> 'hash' as hash from journal where subject = ? order by seq",
                        Digest.class,
                        "seal/" + batch)
                .equals(sql.find(DIGEST, Digest.class, batch));
    }

    public SealCheck check() {
        long last = sql.get(
                "select coalesce(max(substring(subject from 6)::bigint), 0) as last from journal where action = 'seal.made'",
                row -> row.whole("last"));
        long expired = getLastExpired();
        Long broken = LongStream.rangeClosed(expired + 1, last)
                .filter(batch -> !holds(batch))
                .boxed()
                .findFirst()
                // A fix slipped in under a number that no batch ever had.
                .or(() -> sql.find(
                        "select seal from fixes where seal <= ? or seal > (select last_value from fix_seal) limit 1",
                        row -> row.whole("seal"),
                        expired))
                .orElse(null);
        return sql.get(
                "select count(*) filter (where seal <= ?) as sealed, count(*) filter (where seal > ?) as unsealed from fixes",
                row -> new SealCheck(last, row.whole("sealed"), row.whole("unsealed"), broken),
                last,
                last);
    }

    private long getOpenBatch() {
        return sql.get("select last_value from fix_seal", row -> row.whole("last_value"));
    }
}
