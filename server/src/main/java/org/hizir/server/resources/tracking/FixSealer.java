package org.hizir.server.resources.tracking;

import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
final class FixSealer {

    FixSealer(Sql sql, Journal journal, Jobs jobs) {
        jobs.assign(Job.fixSeals, new Seals(sql, journal)::seal);
    }
}
