package org.hizir.server.core.journal;

import java.util.List;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;

/**
 * The result of walking the journal's chain from its start.
 *
 * @param entries how many entries hold
 * @param head the hash of the last that holds
 * @param firstBroken the number of the first entry that was altered, removed or moved; null if there is none
 */
public record Verification(
        long entries, String head, @Nullable Long firstBroken) {
    private static final int BATCH = 5000;

    private record Link(
            Entry entry,
            @Nullable String personal,
            @Nullable String salt,
            String personalHash,
            String hash) {
        static Link read(ResultRow row) {
            return new Link(
                    Entry.read(row),
                    row.textOrNull("personal"),
                    row.textOrNull("salt"),
                    row.text("personal_hash"),
                    row.text("hash"));
        }

        boolean follows(Journal.Head previous) {
            boolean personalHolds = personal == null
                    || (salt != null && Secrets.hash(salt, personal).equals(personalHash));
            return personalHolds
                    && entry.seq() == previous.seq() + 1
                    && entry.hash(previous.hash(), personalHash).equals(hash);
        }
    }

    /** Whether the chain still has this hash at this entry, as it had when that was noted down somewhere else. */
    public static boolean passesThrough(Sql sql, long seq, String hash) {
        return seq == 0 || sql.exists("select from journal where seq = ? and hash = ?", seq, hash);
    }

    public static Verification of(Sql sql) {
        Journal.Head head = Journal.BEFORE_FIRST;
        List<Link> links;
        do {
            links = sql.list("select * from journal where seq > ? order by seq limit ?", Link::read, head.seq(), BATCH);
            for (Link link : links) {
                if (!link.follows(head)) {
                    return new Verification(head.seq(), head.hash(), head.seq() + 1);
                }
                head = new Journal.Head(link.entry().seq(), link.hash());
            }
        } while (links.size() == BATCH);
        return new Verification(head.seq(), head.hash(), null);
    }
}
