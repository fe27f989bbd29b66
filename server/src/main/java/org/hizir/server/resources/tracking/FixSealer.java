package org.hizir.server.resources.tracking;

import java.time.Duration;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.jobs.Repeater;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
final class FixSealer implements AutoCloseable {
    private final Repeater timer = new Repeater("fix-sealer");

    FixSealer(Sql sql, Journal journal) {
        timer.every(Duration.ofMinutes(1), new Seals(sql, journal)::seal);
    }

    @Override
    public void close() {
        timer.close();
    }
}
