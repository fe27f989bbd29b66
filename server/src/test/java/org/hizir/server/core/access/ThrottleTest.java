package org.hizir.server.core.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Test;

class ThrottleTest extends CentreTest {
    @Test
    void aStrangerIsSlowedAndLocksNobodyOut() {
        String name = nameOf(signInAs(Role.physician));
        Client sameAddress = stranger.with("X-Forwarded-For", "192.0.2.1");
        String cookie = sameAddress
                .post("/session", "username", name, "password", PASSWORD)
                .headers()
                .allValues("Set-Cookie")
                .get(1)
                .split(";", -1)[0];

        assertThat(atOnce(
                        14,
                        n -> stranger.with("X-Forwarded-For", "198.51.100." + n + ", 192.0.2.1")
                                .post("/tokens", "username", name, "password", "guess " + n)))
                .extracting(Answer::status)
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(10);
        Answer refused = sameAddress.post("/session", "username", name, "password", PASSWORD);
        refused.refused(429, "tooMany");
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();

        sameAddress
                .with("Cookie", cookie)
                .post("/session", "username", name, "password", PASSWORD)
                .ok();
        stranger.with("X-Forwarded-For", "192.0.2.2")
                .post("/session", "username", name, "password", PASSWORD)
                .ok();
    }

    @Test
    void anAllowanceComesBackAtItsPace() {
        AtomicLong nanos = new AtomicLong();
        RateLimiter allowances = new RateLimiter(3, Duration.ofSeconds(10), nanos::get);
        IntStream.range(0, 3).forEach(n -> allowances.take("a", "tries"));
        assertThatThrownBy(() -> allowances.take("a", "tries")).hasMessageContaining("Too many tries");
        allowances.take("b", "tries");
        nanos.set(Duration.ofSeconds(10).toNanos());
        allowances.take("a", "tries");
        assertThatThrownBy(() -> allowances.take("a", "tries")).isInstanceOf(Refusal.class);
    }
}
