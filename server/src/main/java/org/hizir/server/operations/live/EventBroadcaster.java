package org.hizir.server.operations.live;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hizir.server.core.access.Credentials;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.journal.Entry;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Interval;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.geography.map.CurrentMap;
import org.hizir.server.resources.tracking.FixPipeline;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Feeds every screen from the database's notifications, whichever node made the change. An event's id is its journal
 * entry's number, so ids follow commit order. One thread does it all, which keeps replayed and new events in order.
 */
@Component
final class EventBroadcaster {
    private static final int WAIT_MILLIS = 100;
    private static final Duration BETWEEN_POSITIONS = Duration.ofMillis(200);
    private static final Duration BETWEEN_HEARTBEATS = Duration.ofSeconds(2);
    private static final int MAX_REPLAY = EventStream.MAX_BACKLOG / 2;

    private record Newcomer(EventStream stream, long after) {}

    private record Change(String action, String subject) {}

    private record Heartbeat(Instant now, @Nullable String mapVersion) {}

    private final Database database;
    private final Journal journal;
    private final Credentials credentials;
    private final EventAudience audience;
    private final CurrentMap map;
    private final Clock clock;

    private final Queue<Newcomer> newcomers = new ConcurrentLinkedQueue<>();
    private final List<EventStream> streams = new CopyOnWriteArrayList<>();
    private final List<String> unsentFixes = new ArrayList<>();
    private long lastSeq;
    private volatile boolean stopped;

    EventBroadcaster(
            Database database,
            Journal journal,
            Credentials credentials,
            EventAudience audience,
            CurrentMap map,
            Clock clock,
            Jobs jobs) {
        this.database = database;
        this.journal = journal;
        this.credentials = credentials;
        this.audience = audience;
        this.map = map;
        this.clock = clock;
        jobs.assign(Job.liveEvents, this::listen);
    }

    /** Starts the screen's stream with the changes {@code after} the given id, or from now. */
    void add(EventStream stream, @Nullable Long after) {
        newcomers.add(new Newcomer(stream, after == null ? journal.getLastSeq() : after));
        if (stopped) {
            stream.close();
        }
    }

    /** While the database is away there are no heartbeats, so that screens say that they are stale. */
    private void listen() {
        if (stopped) {
            return;
        }
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + Journal.CHANNEL + "; listen " + FixPipeline.CHANNEL);
            lastSeq = journal.getLastSeq();
            Interval positions = new Interval(BETWEEN_POSITIONS);
            Interval heartbeats = new Interval(BETWEEN_HEARTBEATS);
            while (!stopped) {
                relay(connection.unwrap(PGConnection.class).getNotifications(WAIT_MILLIS));
                welcomeNewcomers();
                if (!unsentFixes.isEmpty() && positions.isDue()) {
                    sendPositions();
                }
                if (heartbeats.isDue()) {
                    // A connection can die without a word, and would then just never notify again.
                    statement.execute("select");
                    streams.removeIf(EventStream::isClosed);
                    streams.forEach(this::sendHeartbeat);
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The database's notifications were cut off", e);
        } finally {
            streams.forEach(EventStream::close);
        }
    }

    private void relay(PGNotification[] notifications) {
        boolean journalGrew = false;
        for (PGNotification notification : notifications) {
            if (notification.getName().equals(FixPipeline.CHANNEL)) {
                unsentFixes.add(notification.getParameter());
            } else {
                journalGrew = true;
            }
        }
        if (journalGrew) {
            sendNewChanges();
        }
    }

    private void sendNewChanges() {
        List<Entry> entries = journal.listAfter(lastSeq, MAX_REPLAY + 1);
        if (entries.isEmpty()) {
            return;
        }
        lastSeq = entries.size() > MAX_REPLAY
                ? journal.getLastSeq()
                : entries.get(entries.size() - 1).seq();
        streams.forEach(stream -> sendChanges(stream, entries));
    }

    private void welcomeNewcomers() {
        for (Newcomer newcomer = newcomers.poll(); newcomer != null; newcomer = newcomers.poll()) {
            EventStream stream = newcomer.stream();
            sendNewChanges();
            streams.add(stream);
            long missed = lastSeq - newcomer.after();
            if (missed < 0 || missed > MAX_REPLAY) {
                sendReset(stream);
            } else {
                sendChanges(stream, journal.listAfter(newcomer.after(), (int) missed));
            }
            sendHeartbeat(stream);
        }
    }

    private void sendChanges(EventStream stream, List<Entry> entries) {
        if (entries.size() > MAX_REPLAY) {
            sendReset(stream);
            return;
        }
        for (Entry entry : entries) {
            if (audience.mayHear(stream.actor(), entry)) {
                stream.send("change", entry.seq(), toJson(new Change(entry.action(), entry.subject())));
            }
        }
    }

    private void sendReset(EventStream stream) {
        stream.send("reset", lastSeq, "{}");
    }

    private void sendPositions() {
        String json = "[" + String.join(",", unsentFixes) + "]";
        unsentFixes.clear();
        streams.stream()
                .filter(stream -> stream.actor().may(Permission.viewFleet))
                .forEach(stream -> stream.send("positions", null, json));
    }

    private void sendHeartbeat(EventStream stream) {
        stream.closeUnlessSignedIn(credentials);
        String mapVersion =
                map.find().map(current -> current.summary().version()).orElse(null);
        stream.send("heartbeat", lastSeq, toJson(new Heartbeat(clock.instant(), mapVersion)));
    }

    private static String toJson(Object value) {
        return JsonMapper.shared().writeValueAsString(value);
    }

    /** Ends the streams before the web server stops, which would otherwise wait for these endless requests. */
    @EventListener(ContextClosedEvent.class)
    void stop() {
        stopped = true;
        newcomers.forEach(newcomer -> newcomer.stream().close());
        streams.forEach(EventStream::close);
    }
}
