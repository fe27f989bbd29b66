package org.hizir.server.core.journal;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;

/** The hash-chained record of every change. A change and its entry commit together. */
@Component
public final class Journal {
    /** The channel on which nodes hear that there are new entries. */
    public static final String CHANNEL = "journal";

    static final Head BEFORE_FIRST = new Head(0, "");

    record Head(long seq, String hash) {}

    private record Draft(
            String actor,
            String action,
            String subject,
            String details,
            @Nullable String personal) {}

    private final Sql sql;
    private final Clock clock;

    public Journal(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** Records that the {@code kind} of thing with this id was {@code verb}-ed, in the current transaction. */
    public void record(String kind, Object id, String verb, Object details) {
        record(kind, id, verb, details, null);
    }

    /** The chain holds only a salted hash of what is {@code personal}, so that can be erased and leave it whole. */
    public void record(String kind, Object id, String verb, Object details, @Nullable Object personal) {
        JsonMapper json = JsonMapper.shared();
        pendingDrafts()
                .add(new Draft(
                        Actor.currentUsername(),
                        kind + "." + verb,
                        kind + "/" + id,
                        json.writeValueAsString(details),
                        personal == null ? null : json.writeValueAsString(personal)));
    }

    /** Records that someone was shown patients' details. No screen is told, or each would read them again. */
    public void recordReading(String kind, Object id, @Nullable Object personal) {
        sql.transaction(() -> {
            record("reading", kind + "/" + id, "made", Map.of(), personal);
            return true;
        });
    }

    public long getLastSeq() {
        return getHead().seq();
    }

    /** Oldest first. */
    public List<Entry> listAfter(long seq, int limit) {
        return sql.list("select * from journal where seq > ? order by seq limit ?", Entry::read, seq, limit);
    }

    /** Newest first. */
    List<Entry> listBefore(long seq, @Nullable String subject, int limit) {
        return subject == null
                ? sql.list("select * from journal where seq < ? order by seq desc limit ?", Entry::read, seq, limit)
                : sql.list(
                        "select * from journal where subject = ? and seq < ? order by seq desc limit ?",
                        Entry::read,
                        subject,
                        seq,
                        limit);
    }

    private List<Draft> pendingDrafts() {
        // This throws outside a transaction, as it should.
        for (TransactionSynchronization registered : TransactionSynchronizationManager.getSynchronizations()) {
            if (registered instanceof Pending pending) {
                return pending.drafts;
            }
        }
        Pending pending = new Pending();
        TransactionSynchronizationManager.registerSynchronization(pending);
        return pending.drafts;
    }

    /** Writing last keeps the chain's lock brief, and out of any deadlock. Holding it to the commit orders the entries. */
    private final class Pending implements TransactionSynchronization {
        private final List<Draft> drafts = new ArrayList<>();

        @Override
        public void beforeCommit(boolean readOnly) {
            sql.takeLock(Sql.Lock.journal);
            Head head = getHead();
            for (Draft draft : drafts) {
                head = append(head, draft);
            }
            sql.notifyNodes(CHANNEL, "");
        }
    }

    private Head getHead() {
        return sql.find(
                        "select seq, hash from journal order by seq desc limit 1",
                        row -> new Head(row.whole("seq"), row.text("hash")))
                .orElse(BEFORE_FIRST);
    }

    private Head append(Head previous, Draft draft) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        Entry entry =
                new Entry(previous.seq() + 1, now, draft.actor(), draft.action(), draft.subject(), draft.details());
        String personal = draft.personal();
        String salt = Secrets.generate();
        String personalHash = personal == null ? "" : Secrets.hash(salt, personal);
        String hash = entry.hash(previous.hash(), personalHash);
        sql.update(
                """
                insert into journal (seq, time, actor, action, subject, details, personal, salt, personal_hash, hash)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                entry.seq(),
                entry.time(),
                entry.actor(),
                entry.action(),
                entry.subject(),
                entry.details(),
                personal,
                personal == null ? null : salt,
                personalHash,
                hash);
        return new Head(entry.seq(), hash);
    }
}
