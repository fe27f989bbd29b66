package org.hizir.telemetry.radio.polling;

import java.time.Duration;

/**
 * How a base station uses the channel.
 *
 * @param timeout how long a quiet channel is given to bring an answer
 * @param speechShare the part of the time, below 1, that polling leaves free
 */
public record PollingPace(
        Duration missionInterval, Duration idleInterval, Duration timeout, int retries, double speechShare) {}
