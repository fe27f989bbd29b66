package org.hizir.server.core.jobs;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;

import java.time.Duration;

/**
 * All of a centre's background work, with the pause before each run. A job with no pause waits for its input instead.
 * The names are public, as labels of the metrics.
 */
public enum Job {
    databaseWatchdog(ofSeconds(1), "Starting the embedded database again if it dies"),
    idempotencyKeys(ofHours(1), "Removing the stored answers to old requests"),
    mapUpdates(ofSeconds(1), "Taking up a newly imported map"),
    fixStorage(ZERO, "Storing vehicles' fixes"),
    fixSeals(ofMinutes(1), "Sealing fixes into the journal"),
    nmeaPort(ZERO, "Accepting NMEA connections"),
    sipPort(ZERO, "Answering the exchange by SIP"),
    callTimeouts(ofMillis(500), "Passing on calls that nobody has answered"),
    bookings(ofSeconds(1), "Opening the cases of bookings that are due"),
    timeLimits(ofSeconds(1), "Raising alarms for missed time limits"),
    webhooks(ofMillis(300), "Sending webhooks"),
    vehicleAlarms(ofSeconds(2), "Raising and clearing vehicles' alarms"),
    embeddedBroker(ofSeconds(1), "Keeping the embedded MQTT broker running"),
    panelControl(ofSeconds(1), "Commanding the roadside panels"),
    panelStorage(ofMillis(200), "Reading the panels' orders and storing their states"),
    planningRuns(ofSeconds(1), "Working through the queue of planning runs"),
    retention(ofMinutes(1), "Erasing what has outlived its period"),
    backups(ofSeconds(5), "Making backups on schedule"),
    nodeHeartbeat(ofSeconds(5), "Telling the other nodes of this one"),
    liveEvents(ofMillis(10), "Sending changes to the screens");

    private final long pauseMillis;
    private final String description;

    Job(Duration pause, String description) {
        pauseMillis = pause.toMillis();
        this.description = description;
    }

    Duration pause() {
        return ofMillis(pauseMillis);
    }

    public String description() {
        return description;
    }
}
