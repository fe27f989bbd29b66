package org.hizir.server.dispatch.partners;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.api.Uploads;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.springframework.stereotype.Component;

@Component
public final class Partners {
    private final Sql sql;
    private final Journal journal;

    Partners(Sql sql, Journal journal) {
        this.sql = sql;
        this.journal = journal;
    }

    List<Partner> list() {
        return sql.list("select * from partners", Partner.class);
    }

    Partner get(String id) {
        return sql.find("select * from partners where id = ?", Partner.class, id)
                .orElseThrow(() -> Refusal.notFound("partner", id));
    }

    public Optional<Partner> findExchange() {
        return sql.find("select * from partners where kind = 'exchange' and not disabled", Partner.class);
    }

    /** The body of a request that the exchange has signed. */
    public byte[] readFromExchange(HttpServletRequest request) throws IOException {
        byte[] body = Uploads.read(request);
        if (findExchange()
                .filter(exchange -> Signatures.isValid(
                        getSecret(exchange.id()), name -> requireNonNullElse(request.getHeader(name), ""), body))
                .isEmpty()) {
            throw new Refusal(
                    ProblemCode.badSignature,
                    "The request is not signed with the exchange's secret, or its webhook-timestamp is over five minutes off");
        }
        return body;
    }

    String getSecret(String id) {
        return sql.get("select secret from partners where id = ?", row -> row.text("secret"), get(id).id());
    }

    /** Adds or updates by id. A new partner gets a secret. */
    Partner save(Partner partner) {
        return sql.transaction(Sql.Lock.registers, () -> {
            if (partner.kind() == Partner.Kind.exchange
                    && !partner.disabled()
                    && findExchange()
                            .filter(other -> !other.id().equals(partner.id()))
                            .isPresent()) {
                throw new InvalidField("kind", "cannot be exchange, as the centre has one. Disable that first");
            }
            sql.update(
                    """
                    insert into partners (id, name, kind, url, disabled, secret) values (?, ?, ?, ?, ?, ?)
                    on conflict (id) do update
                      set (name, kind, url, disabled) = (excluded.name, excluded.kind, excluded.url, excluded.disabled)""",
                    partner.id(),
                    partner.name(),
                    partner.kind(),
                    partner.url(),
                    partner.disabled(),
                    Signatures.generateSecret());
            // What waited for a mended address goes now.
            sql.update(
                    "update deliveries set next_attempt_at = created_at where partner = ? and state = 'pending'",
                    partner.id());
            journal.record("partner", partner.id(), "updated", Map.of("name", partner.name()));
            return partner;
        });
    }

    String replaceSecret(String id) {
        String secret = Signatures.generateSecret();
        return sql.transaction(() -> {
            sql.update("update partners set secret = ? where id = ?", secret, get(id).id());
            journal.record("partner", id, "secretReplaced", Map.of());
            return secret;
        });
    }
}
