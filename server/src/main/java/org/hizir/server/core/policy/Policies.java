package org.hizir.server.core.policy;

import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
public final class Policies {
    private record Stored(Policy content) {}

    private final Sql sql;
    private final Journal journal;

    Policies(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    public Policy get() {
        return sql.find("select content from policy", Stored.class)
                .map(Stored::content)
                .orElse(Policy.STANDARD);
    }

    Policy set(Policy policy) {
        return sql.transaction(() -> {
            sql.update(
                    "insert into policy (content) values (?::jsonb) on conflict (only_row) do update set content = excluded.content",
                    policy);
            journal.record("policy", "centre", "updated", policy);
            return policy;
        });
    }
}
