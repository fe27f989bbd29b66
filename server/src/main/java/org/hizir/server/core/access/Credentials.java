package org.hizir.server.core.access;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Sessions and API tokens. Both are random secrets of which only the hash is stored; a session also expires. */
@Component
public final class Credentials {
    static final String COOKIE = "hizir_session";

    /** A 24-hour shift, and its handover. Counted in real time, even when the centre's clock runs faster. */
    private static final int SESSION_HOURS = 26;

    private static final String BEARER = "Bearer ";

    record Token(long id, @Nullable String label, Instant createdAt) {}

    record NewToken(long id, String token) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    Credentials(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    /** The secret that a request presents: its bearer token, or else its session cookie. */
    public static Optional<String> findSecret(HttpServletRequest request) {
        return findBearer(request)
                .or(() ->
                        Optional.ofNullable(WebUtils.getCookie(request, COOKIE)).map(Cookie::getValue));
    }

    static Optional<String> findBearer(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    public Optional<Actor> findActor(String secret) {
        return sql.find("""
                select users.* from credentials join users using (username)
                where secret_hash = ? and not disabled and (expires_at is null or expires_at > now())""", row -> row.as(User.class).asActor(), Secrets.hash(secret));
    }

    String openSession(User user) {
        return sql.transaction(() -> {
            String secret = Secrets.generate();
            sql.update("delete from credentials where username = ? and expires_at < now()", user.username());
            sql.update("""
                    insert into credentials (username, secret_hash, created_at, expires_at)
                    values (?, ?, ?, now() + make_interval(hours => ?))""", user.username(), Secrets.hash(secret), clock.instant(), SESSION_HOURS);
            journal.record("user", user.username(), "signedIn", Map.of());
            return secret;
        });
    }

    void end(Actor actor, String secret) {
        sql.transaction(() -> {
            journal.record("user", actor.username(), "signedOut", Map.of());
            return sql.update("delete from credentials where secret_hash = ?", Secrets.hash(secret));
        });
    }

    NewToken issueToken(User user, @Nullable String label) {
        return sql.transaction(() -> {
            String secret = Secrets.generate();
            long id = sql.get(
                    "insert into credentials (username, secret_hash, label, created_at) values (?, ?, ?, ?) returning id",
                    row -> row.whole("id"),
                    user.username(),
                    Secrets.hash(secret),
                    label,
                    clock.instant());
            journal.record("token", id, "issued", Map.of("user", user.username()));
            return new NewToken(id, secret);
        });
    }

    List<Token> listTokens(Actor owner, long beforeId, int limit) {
        return sql.list(
                "select * from credentials where username = ? and expires_at is null and id < ? order by id desc limit ?",
                row -> new Token(row.whole("id"), row.textOrNull("label"), row.time("created_at")),
                owner.username(),
                beforeId,
                limit);
    }

    void revokeToken(Actor owner, long id) {
        sql.transaction(() -> {
            if (sql.update("delete from credentials where id = ? and username = ?", id, owner.username()) == 0) {
                throw Refusal.notFound("token", id);
            }
            journal.record("token", id, "revoked", Map.of("user", owner.username()));
            return id;
        });
    }
}
