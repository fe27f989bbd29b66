package org.hizir.server.operations.status;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.Test;

class StatusTest extends MappedCentreTest {
    @Test
    void aClockThatJumpsBackIsShownAndStopsNoWork() {
        addUnits("A");
        long mission = send("A", openCase("red")).id();
        admin.get("/status").ok();
        clock.set(START.minus(Duration.ofHours(3)));
        step(mission, "departed").ok();
        openCase("red");
        assertThat(admin.get("/status").each("checks", "detail"))
                .anyMatch(detail -> detail.contains("It jumped by -108") && detail.contains("later entries"));
        assertThat(signInAs(Role.monitor).get("/metrics").body())
                .contains(
                        "hizir_trouble{part=\"clock\"} 1",
                        "hizir_trouble{part=\"database\"} 0",
                        "hizir_open{kind=\"casesWaiting\"} 1",
                        "jvm_memory_used_bytes");
    }

    @Test
    void everyJobIsRunningButForBackupsWhichAreNotSetUp() {
        Set<String> threads = Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .collect(toSet());

        assertThat(Job.values())
                .filteredOn(job -> !threads.contains(job.name()))
                .containsExactly(Job.backups);
    }

    @Test
    void theJobsKeepTheNamesThatAlertsAreWrittenWith() {
        String metrics = admin.get("/metrics").body();
        String names = """
                databaseWatchdog idempotencyKeys mapUpdates fixStorage fixSeals nmeaPort sipPort callTimeouts bookings
                timeLimits webhooks vehicleAlarms embeddedBroker panelControl panelStorage planningRuns retention backups
                nodeHeartbeat liveEvents""";

        assertThat(names.split("\\s+"))
                .allSatisfy(name -> assertThat(metrics).contains("hizir_job_failing{name=\"" + name + "\"}"));
    }

    @Test
    void aFailingJobShowsOnTheStatusPageAndInTheMetrics() {
        sql.update("alter table bookings rename to lost_bookings");
        try {
            await().untilAsserted(() -> assertThat(admin.get("/status").each("checks", "detail"))
                    .anyMatch(detail -> detail.contains("bookings that are due (bookings) failed with PSQLException")));
        } finally {
            sql.update("alter table lost_bookings rename to bookings");
        }

        assertThat(admin.get("/metrics").body())
                .contains(
                        "hizir_trouble{part=\"jobs\"} 1",
                        "hizir_job_failing{name=\"bookings\"} 1",
                        "hizir_job_failing{name=\"backups\"} 0")
                .containsPattern("hizir_job_failures_total.name=.bookings.. [1-9]");
    }

    @Test
    void aJobThatFailsOnAnotherNodeShowsToo() {
        sql.update("insert into nodes values ('other', '', '', '', now(), '{Sending webhooks fails}')");

        assertThat(admin.get("/status").each("checks", "detail"))
                .anyMatch(detail -> detail.contains("other: Sending webhooks fails"));
    }

    @Test
    void aMapThatCannotBeOpenedShowsEvenWhileTheOldOneServes() throws IOException {
        Path current = dataFolder.resolve("map/current");
        String version = Files.readString(current);
        Files.writeString(current, "0123456789abcdef");
        await().until(() -> admin.get("/metrics").body().contains("hizir_trouble{part=\"map\"} 1"));
        assertThat(admin.get("/map").ok().hasNonNull("map")).isTrue();

        Files.writeString(current, version);
        await().until(() -> admin.get("/metrics").body().contains("hizir_trouble{part=\"map\"} 0"));
    }
}
