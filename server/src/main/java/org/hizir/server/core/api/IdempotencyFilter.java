package org.hizir.server.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.ResultRow;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Gives a POST that is repeated with the same {@code Idempotency-Key} its first answer. The answer is stored in the
 * change's own transaction, so that after a crash there are both or neither.
 */
@Component
final class IdempotencyFilter extends OncePerRequestFilter {
    private static final String HEADER = "Idempotency-Key";

    /** Signing in changes nothing that matters twice, and its answer is a secret that must not be stored. */
    private static final Set<String> SIGN_IN = Set.of("/api/v1/tokens", "/api/v1/session");

    /** These routes run transactions of their own, and a repeat changes nothing. */
    private static final Pattern HARMLESS_TWICE =
            Pattern.compile("/api/v1/(privacy/.*|imports/[^/]+/preview|units/[^/]+/(logs|positions))");

    private record Answer(
            String route,
            String fingerprint,
            int status,
            @Nullable String contentType,
            String body) {}

    /** Carries a failed request's answer out of the transaction that it undoes. */
    private static final class Undo extends RuntimeException {
        private final Answer answer;

        Undo(Answer answer) {
            super(null, null, false, false);
            this.answer = answer;
        }
    }

    private final Sql sql;
    private final HandlerExceptionResolver problems;

    IdempotencyFilter(Sql sql, @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems, Jobs jobs) {
        this.sql = sql;
        this.problems = problems;
        jobs.assign(
                Job.idempotencyKeys,
                () -> sql.update("delete from answers where stored_at < now() - interval '7 days'"));
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getMethod().equals("POST")
                || requireNonNullElse(request.getHeader(HEADER), "").isBlank()
                || request.getUserPrincipal() == null
                || HARMLESS_TWICE.matcher(request.getServletPath()).matches()
                || SIGN_IN.contains(request.getServletPath());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        try {
            BufferedRequest buffered = new BufferedRequest(request);
            String key = Secrets.hash(request.getUserPrincipal().getName(), request.getHeader(HEADER));
            String fingerprint = buffered.fingerprint(request.getHeader(HEADER));
            Answer answer = answerOnce(key, () -> perform(buffered, response, chain, fingerprint));
            if (!answer.fingerprint().equals(fingerprint)) {
                throw new Refusal(
                        ProblemCode.keyReused, "This " + HEADER + " was used for a different request. Send a new one");
            }
            response.setStatus(answer.status());
            response.setContentType(answer.contentType());
            response.getOutputStream().write(answer.body().getBytes(UTF_8));
        } catch (RuntimeException e) {
            problems.resolveException(request, response, null, e);
        }
    }

    private Answer answerOnce(String key, Supplier<Answer> request) {
        try {
            return findOrStore(key, () -> {
                Answer answer = request.get();
                if (HttpStatusCode.valueOf(answer.status()).isError()) {
                    throw new Undo(answer);
                }
                return answer;
            });
        } catch (Undo undo) {
            // A refusal stands. The centre's own failure does not: the repeat is a fresh try.
            boolean refused = HttpStatusCode.valueOf(undo.answer.status()).is4xxClientError()
                    && undo.answer.status() != HttpStatus.TOO_MANY_REQUESTS.value();
            return refused ? findOrStore(key, () -> undo.answer) : undo.answer;
        }
    }

    private Answer findOrStore(String key, Supplier<Answer> request) {
        return sql.transaction(() -> {
            // A repeat that arrives while the first is at work waits here for it.
            sql.exists("select pg_advisory_xact_lock(hashtextextended(?, 0))", key);
            return sql.find("select * from answers where key = ?", IdempotencyFilter::read, key)
                    .orElseGet(() -> store(key, request.get()));
        });
    }

    private Answer store(String key, Answer answer) {
        sql.update(
                "insert into answers (key, route, fingerprint, status, content_type, body) values (?, ?, ?, ?, ?, ?)",
                key,
                answer.route(),
                answer.fingerprint(),
                answer.status(),
                answer.contentType(),
                answer.body());
        return answer;
    }

    private static Answer read(ResultRow row) {
        return new Answer(
                row.text("route"),
                row.text("fingerprint"),
                row.count("status"),
                row.textOrNull("content_type"),
                row.text("body"));
    }

    private static Answer perform(
            HttpServletRequest request, HttpServletResponse response, FilterChain chain, String fingerprint) {
        var heldBack = new ContentCachingResponseWrapper(response);
        try {
            chain.doFilter(request, heldBack);
        } catch (IOException | ServletException e) {
            throw new IllegalStateException(e);
        }
        String body = new String(heldBack.getContentAsByteArray(), UTF_8);
        return new Answer(request.getServletPath(), fingerprint, heldBack.getStatus(), heldBack.getContentType(), body);
    }
}
