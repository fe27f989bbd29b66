package org.hizir.server.dispatch.calls;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The store of desks. {@link Switchboard} holds the lock while they change. */
@Component
public final class Desks {
    /** A desk whose console has died must not go on being given calls. */
    private static final Duration READINESS = Duration.ofMinutes(1);

    private static final String SELECT = """
            select users.username, name, role, sip_uri, coalesce(takes_calls, role not in ('physician', 'clerk')) as takes_calls,
              coalesce(ready_until > ?, false) and not disabled as ready,
              (select id from calls where desk = users.username and state in ('ringing', 'talking')) as call
            from users left join desks using (username)
            """;

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;
    private final Settings settings;

    Desks(Sql sql, Journal journal, Clock clock, Settings settings) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
        this.settings = settings;
    }

    Desk get(String username) {
        return sql.get(SELECT + "where users.username = ?", Desk.class, clock.instant(), username);
    }

    /** The desk at a telephone, going by who was last ready there; with no telephone named, that of {@code otherwise}. */
    Optional<Desk> find(@Nullable String sipUri, @Nullable String otherwise) {
        return sipUri == null
                ? Optional.ofNullable(otherwise).map(this::get)
                : sql.find(
                        SELECT + "where sip_uri = ? order by ready_until desc, turn desc",
                        Desk.class,
                        clock.instant(),
                        sipUri);
    }

    /** Those that are ready or busy, the one idle longest first. */
    public List<Desk> listStaffed() {
        return sql.list(SELECT + "where turn is not null order by turn", Desk.class, clock.instant()).stream()
                .filter(desk -> desk.ready() || desk.call() != null)
                .toList();
    }

    Desk set(String username, boolean ready, @Nullable String sipUri, @Nullable Boolean takesCalls) {
        Desk before = get(username);
        sql.update(
                """
                insert into desks (username, sip_uri, takes_calls, ready_until) values (?, ?, ?, ?) on conflict (username)
                do update set (sip_uri, takes_calls, ready_until) = (excluded.sip_uri, excluded.takes_calls, excluded.ready_until)""",
                username,
                sipUri,
                requireNonNullElse(takesCalls, before.takesCalls()),
                ready ? getLapse() : Instant.EPOCH);
        if (ready && !before.ready()) {
            sendToBack(username);
        }
        Desk after = get(username);
        if (!after.equals(before)) {
            journal.record("desk", username, ready ? "ready" : "away", Map.of());
        }
        return after;
    }

    /** Keeps a ready desk ready. One that missed a call stays away until its user says otherwise. */
    Desk renew(String username) {
        sql.update(
                "update desks set ready_until = ? where username = ? and ready_until > ?",
                getLapse(),
                username,
                clock.instant());
        return get(username);
    }

    /** Puts a desk last in the order in which work is given out. */
    public void sendToBack(String username) {
        sql.update("update desks set turn = default where username = ?", username);
    }

    private Instant getLapse() {
        return clock.instant().plus(settings.inRealTime(READINESS));
    }
}
