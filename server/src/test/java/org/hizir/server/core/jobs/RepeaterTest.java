package org.hizir.server.core.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class RepeaterTest {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Logger logger = (Logger) LoggerFactory.getLogger(Repeater.class);
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();
    private long nanos;
    private final Repeater repeater = new Repeater("sweeping", () -> nanos);

    @BeforeEach
    void listenToTheLog() {
        log.start();
        logger.addAppender(log);
        logger.setAdditive(false);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(log);
        logger.setAdditive(true);
    }

    @Test
    void aFailureIsLoggedOnceWithItsStackTraceAndAgainWhenItsCauseChanges() {
        repeater.runOnce(PAUSE, RepeaterTest::failOnTheDisk);
        repeater.runOnce(PAUSE, () -> {});
        repeater.runOnce(PAUSE, RepeaterTest::failOnTheDisk);
        repeater.runOnce(PAUSE, () -> {
            throw new StackOverflowError();
        });

        assertThat(log.list)
                .filteredOn(event -> event.getFormattedMessage().contains("sweeping"))
                .extracting(event -> ThrowableProxyUtil.asString(event.getThrowableProxy()))
                .satisfiesExactly(
                        first -> assertThat(first).contains("The disk is full", "RepeaterTest.failOnTheDisk"),
                        second -> assertThat(second).contains("StackOverflowError"));
        assertThat(repeater.countFailures()).isEqualTo(3);
    }

    @Test
    void aFailureCountsForAMinuteEvenIfTheNextRunWorks() {
        assertThat(repeater.findRecentFailure()).isEmpty();
        repeater.runOnce(PAUSE, RepeaterTest::failOnTheDisk);
        nanos += Duration.ofSeconds(59).toNanos();
        repeater.runOnce(PAUSE, () -> {});
        assertThat(repeater.findRecentFailure()).contains("IOException");

        nanos += Duration.ofSeconds(1).toNanos();
        assertThat(repeater.findRecentFailure()).isEmpty();
    }

    @Test
    void everyJobIsTriedAgainBeforeItsFailureStopsCountingAndNoneAtOnce() {
        for (Job job : Job.values()) {
            assertThat(repeater.runOnce(job.pause(), RepeaterTest::failOnTheDisk))
                    .isBetween(Duration.ofSeconds(1), Repeater.FAILURE_COUNTS_FOR.dividedBy(2));
            assertThat(repeater.runOnce(job.pause(), () -> {})).isEqualTo(job.pause());
        }
    }

    @Test
    void whatClosingCutsOffIsNoFailure() {
        repeater.close();
        repeater.runOnce(PAUSE, RepeaterTest::failOnTheDisk);

        assertThat(repeater.countFailures()).isZero();
    }

    private static void failOnTheDisk() {
        throw new UncheckedIOException(new IOException("The disk is full"));
    }
}
