package org.hizir.server.operations.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.hizir.server.core.access.Credentials;
import org.hizir.server.core.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter.SseEventBuilder;

/** One open event stream. It has a queue of its own, so that a console that reads slowly holds up no other. */
final class EventStream {
    /** A console that falls this far behind is cut off. It then connects again, and catches up. */
    static final int MAX_BACKLOG = 2000;

    private final Actor actor;
    private final String secret;
    private final Executor writers;
    private final SseEmitter emitter = new SseEmitter(0L);
    private final Queue<SseEventBuilder> backlog = new ArrayDeque<>();
    private boolean writing;
    private volatile boolean closed;

    EventStream(Actor actor, String secret, Executor writers) {
        this.actor = actor;
        this.secret = secret;
        this.writers = writers;
        emitter.onCompletion(() -> closed = true);
        emitter.onError(failure -> closed = true);
    }

    Actor actor() {
        return actor;
    }

    SseEmitter emitter() {
        return emitter;
    }

    boolean isClosed() {
        return closed;
    }

    /** A stream ends with the session or token that opened it, and when its account's rights change. */
    void closeUnlessSignedIn(Credentials credentials) {
        if (credentials.findActor(secret).filter(actor::equals).isEmpty()) {
            close();
        }
    }

    /** {@code id} is where to resume from; positions have none, as only the newest matter. */
    synchronized void send(String name, @Nullable Long id, String json) {
        if (closed || backlog.size() >= MAX_BACKLOG) {
            close();
            return;
        }
        SseEventBuilder event = SseEmitter.event().name(name);
        backlog.add((id == null ? event : event.id(id.toString())).data(json.getBytes(UTF_8)));
        if (!writing) {
            writing = true;
            writers.execute(this::writeBacklog);
        }
    }

    synchronized void close() {
        if (!closed) {
            closed = true;
            backlog.clear();
            writers.execute(emitter::complete);
        }
    }

    private void writeBacklog() {
        try {
            for (SseEventBuilder event = takeNext(); event != null; event = takeNext()) {
                emitter.send(event);
            }
        } catch (IOException | IllegalStateException readerLeft) {
            closed = true;
        }
    }

    private synchronized @Nullable SseEventBuilder takeNext() {
        writing = !backlog.isEmpty();
        return backlog.poll();
    }
}
