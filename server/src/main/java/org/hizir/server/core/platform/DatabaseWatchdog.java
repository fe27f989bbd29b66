package org.hizir.server.core.platform;

import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.springframework.stereotype.Component;

@Component
final class DatabaseWatchdog {
    DatabaseWatchdog(Database database, Jobs jobs) {
        jobs.assign(Job.databaseWatchdog, database::restartIfDead);
    }
}
