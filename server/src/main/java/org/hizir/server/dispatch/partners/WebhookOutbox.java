package org.hizir.server.dispatch.partners;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Webhooks are stored with the change that causes them, and {@link WebhookSender} sends them from here. */
@Component
public final class WebhookOutbox {
    /** Longer than a try can take, so that another node repeats it only if this one has died. */
    private static final Duration LEASE = Duration.ofSeconds(30);

    private static final int LONGEST_PAUSE_SECONDS = 60;

    record DueWebhook(long id, String messageId, String url, String secret, String body, int attempts) {}

    private record Envelope(String type, Instant timestamp, Object data) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;
    private final Settings settings;

    WebhookOutbox(Sql sql, Journal journal, Clock clock, Settings settings) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
        this.settings = settings;
    }

    /** It is tried until it arrives or, if {@code worthFor} is given, for that long. */
    public Delivery add(Partner partner, String type, String subject, Object data, @Nullable Duration worthFor) {
        Instant now = clock.instant();
        return sql.transaction(() -> record(
                "queued",
                sql.get(
                        """
                insert into deliveries (partner, type, subject, body, created_at, gives_up_at, state, next_attempt_at)
                values (?, ?, ?, ?, ?, ?, 'pending', ?) returning *""",
                        Delivery.class,
                        partner.id(),
                        type,
                        subject,
                        new Envelope(type, now, data),
                        now,
                        worthFor == null ? null : now.plus(settings.inRealTime(worthFor)),
                        now)));
    }

    /** The deliveries about one subject, or else all that are still on their way. Oldest first. */
    List<Delivery> list(@Nullable String subject) {
        return subject == null
                ? sql.list("select * from deliveries where state = 'pending' order by id", Delivery.class)
                : sql.list("select * from deliveries where subject = ? order by id", Delivery.class, subject);
    }

    Delivery giveUp(long id) {
        return sql.transaction(() -> record(
                "givenUp",
                sql.find(
                                "update deliveries set state = 'givenUp' where id = ? and state = 'pending' returning *",
                                Delivery.class,
                                id)
                        .orElseThrow(() ->
                                new Refusal(ProblemCode.alreadySettled, "Delivery " + id + " is not on its way"))));
    }

    List<DueWebhook> claimDue() {
        Instant now = clock.instant();
        sql.list("select id from deliveries where state = 'pending' and gives_up_at < ?", row -> row.whole("id"), now)
                .forEach(this::giveUp);
        return sql.list(
                """
                update deliveries set next_attempt_at = ?, attempts = attempts + 1 from partners
                where partners.id = partner and not disabled and url is not null and state = 'pending' and next_attempt_at not between ? and ?
                returning deliveries.id, message_id::text, url, secret, body, attempts""",
                DueWebhook.class,
                now.plus(settings.inRealTime(LEASE)),
                now.plusMillis(1),
                // No try is put off for so long, unless the clock has since been put back.
                now.plus(settings.inRealTime(Duration.ofMinutes(10))));
    }

    void settle(DueWebhook webhook, @Nullable String error) {
        Instant now = clock.instant();
        long pauseSeconds = Math.min(1L << Math.min(webhook.attempts() - 1, 10), LONGEST_PAUSE_SECONDS);
        sql.transaction(() -> error == null
                ? sql.find(
                                "update deliveries set state = 'delivered', delivered_at = ? where id = ? and state <> 'delivered' returning *",
                                Delivery.class,
                                now,
                                webhook.id())
                        .map(delivery -> record("delivered", delivery))
                : sql.find(
                                "update deliveries set last_error = ?, next_attempt_at = ? where id = ? returning *",
                                Delivery.class,
                                error,
                                now.plusSeconds(pauseSeconds),
                                webhook.id())
                        // Only the first failure is news.
                        .map(delivery -> delivery.attempts() == 1 ? record("failed", delivery) : delivery));
    }

    private Delivery record(String verb, Delivery delivery) {
        journal.record(
                "delivery",
                delivery.id(),
                verb,
                new TreeMap<>(Map.of("name", delivery.partner(), "about", delivery.subject())));
        return delivery;
    }
}
