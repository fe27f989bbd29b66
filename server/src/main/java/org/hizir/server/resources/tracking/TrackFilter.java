package org.hizir.server.resources.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.telemetry.trackers.TrackerMessage;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Answers {@code /track}, for OsmAnd, Traccar Client and OwnTracks. It stands in front of Spring's security and routing,
 * which would cost more than storing the fix does. The tracker's key is its whole authority.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class TrackFilter implements Filter {
    /** Fixes may have this many of the web server's threads. The others are always there for calls, dispatch and emergencies. */
    static final int THREADS_FOR_FIXES = 300;

    private static final int LARGEST_BODY = 1 << 20;
    private static final int PATIENCE_SECONDS = 10;
    private static final String BASIC = "Basic ";

    private final FixBatcher batcher;
    private final ApplicationEventPublisher events;
    private final HandlerExceptionResolver problems;
    private final Clock clock;
    private final Semaphore threads = new Semaphore(THREADS_FOR_FIXES);

    TrackFilter(
            FixBatcher batcher,
            ApplicationEventPublisher events,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems,
            Clock clock) {
        this.batcher = batcher;
        this.events = events;
        this.problems = problems;
        this.clock = clock;
    }

    @Override
    public void doFilter(ServletRequest plainRequest, ServletResponse plainResponse, FilterChain chain)
            throws IOException, ServletException {
        if (plainRequest instanceof HttpServletRequest request
                && plainResponse instanceof HttpServletResponse response
                && request.getRequestURI().equals("/track")) {
            try {
                track(request, response);
            } catch (RuntimeException e) {
                problems.resolveException(request, response, null, e);
            }
        } else {
            chain.doFilter(plainRequest, plainResponse);
        }
    }

    private void track(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean json = request.getMethod().equals("POST")
                && request.getParameter("lat") == null
                && request.getParameter("alarm") == null;
        TrackerMessage message = json
                ? TrackerMessage.ofJson(readBody(request), clock.instant())
                : TrackerMessage.ofQuery(request::getParameter, clock.instant());
        if (!json && message.readings().isEmpty() && !message.emergency()) {
            throw new InvalidField("lat", "and lon are needed");
        }
        String key = Stream.of(message.key(), request.getParameter("id"), findPassword(request))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        if (message.emergency()) {
            events.publishEvent(new EmergencyPressed(store(key, message), clock.instant()));
        } else if (!storeIfThereIsRoom(key, message)) {
            // Spread out, lest all come back at once. With no body, as a refusal must cost less than the work.
            response.setIntHeader(
                    HttpHeaders.RETRY_AFTER, ThreadLocalRandom.current().nextInt(1, 6));
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            return;
        }
        if (json) {
            // OwnTracks wants a list of commands for the phone.
            response.setContentType("application/json");
            response.getOutputStream().print("[]");
        }
    }

    private boolean storeIfThereIsRoom(String key, TrackerMessage message) {
        if (batcher.countWaiting() > THREADS_FOR_FIXES || !threads.tryAcquire()) {
            return false;
        }
        try {
            store(key, message);
            return true;
        } finally {
            threads.release();
        }
    }

    /** Returns the key's unit. */
    private String store(String key, TrackerMessage message) {
        try {
            return batcher.submit(key, message.readings(), FixSource.tracker)
                    .get(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .orElseThrow(() -> new Refusal(ProblemCode.unknownTracker, "No unit has this tracker key"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw notStored();
        } catch (ExecutionException | TimeoutException e) {
            throw notStored();
        }
    }

    private static Refusal notStored() {
        return new Refusal(ProblemCode.databaseDown, "The fix is not yet on disk. Send it again");
    }

    private static byte[] readBody(HttpServletRequest request) throws IOException {
        byte[] body = request.getInputStream().readNBytes(LARGEST_BODY + 1);
        if (body.length > LARGEST_BODY) {
            throw new Refusal(ProblemCode.tooLarge, "A tracker's message may hold at most 1 MB");
        }
        return body;
    }

    /** OwnTracks can send the key as the password of HTTP Basic. */
    private static @Nullable String findPassword(HttpServletRequest request) {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        try {
            return header.startsWith(BASIC)
                    ? new String(Base64.getDecoder().decode(header.substring(BASIC.length())), UTF_8)
                            .replaceFirst("^[^:]*:", "")
                    : null;
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
    }
}
