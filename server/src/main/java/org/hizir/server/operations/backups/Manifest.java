package org.hizir.server.operations.backups;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What a backup holds. It is the archive's last entry, so one that was cut off has none.
 *
 * @param schema the database's newest migration
 * @param tables in an order in which they can be loaded
 * @param fixDays the days that have a partition of fixes
 * @param hashes each other entry's SHA-256
 */
public record Manifest(
        int format,
        Instant time,
        int schema,
        long journalEntries,
        String journalHead,
        List<StoredTable> tables,
        List<String> fixDays,
        Map<String, Long> sequences,
        Map<String, String> hashes) {
    static final int FORMAT = 1;
    static final String ENTRY = "backup.json";

    /** The names are quoted for SQL where they need it. */
    public record StoredTable(String name, String columns) {
        String entry() {
            return "tables/" + name;
        }
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
