package org.hizir.server.core.journal;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.util.Map;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Secrets;

/**
 * Who did what and when. Entries are numbered without gaps, in the order of their commits.
 *
 * @param action such as {@code case.opened}
 * @param subject the kind and id of what was changed, such as {@code case/12}
 * @param details a JSON object, with nothing personal in it
 */
public record Entry(
        long seq,
        Instant time,
        String actor,
        String action,
        String subject,

        @JsonRawValue @io.swagger.v3.oas.annotations.media.Schema(implementation = Map.class)
        String details) {
    static Entry read(ResultRow row) {
        return new Entry(
                row.whole("seq"),
                row.time("time"),
                row.text("actor"),
                row.text("action"),
                row.text("subject"),
                row.text("details"));
    }

    /** This entry's link in the chain. */
    String hash(String previousHash, String personalHash) {
        return Secrets.hash(
                previousHash, Long.toString(seq), time.toString(), actor, action, subject, details, personalHash);
    }
}
