package org.hizir.server.core.access;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.hizir.base.Turkish;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/**
 * Slows the guessing of passwords without ever locking an account. Failures count against where they come from, and a
 * browser that has signed in before answers only for its own, even from behind the same address as a stranger.
 */
@Component
final class SignInThrottle {
    private static final String COOKIE = "hizir_browser";
    private static final Duration REMEMBERED = Duration.ofDays(400);
    private static final String WHAT = "failed sign-ins";

    private final RateLimiter byAccount = new RateLimiter(10, Duration.ofMinutes(1), System::nanoTime);
    private final RateLimiter bySource = new RateLimiter(100, Duration.ofSeconds(5), System::nanoTime);
    /** Each attempt waits for the slow hash in a thread of the web server, and dispatch needs those too. */
    private final Semaphore strangersAtOnce = new Semaphore(30);

    private final Sql sql;
    private final List<String> proxies;

    SignInThrottle(Sql sql, Settings settings) {
        this.sql = sql;
        proxies = settings.proxies();
    }

    /** An attempt counts before it is made, so that many at once gain nothing. */
    Optional<User> attempt(HttpServletRequest request, String username, Supplier<Optional<User>> check) {
        Optional<String> browser = findBrowser(request);
        String source = browser.orElseGet(() -> findAddress(request));
        String account = source + " " + Turkish.fold(username);
        if (browser.isEmpty() && !strangersAtOnce.tryAcquire()) {
            throw Refusal.tooMany("sign-ins at once", 2);
        }
        try {
            bySource.take(source, WHAT);
            byAccount.take(account, WHAT);
            Optional<User> user = check.get();
            if (user.isPresent()) {
                byAccount.giveBack(account);
                bySource.giveBack(source);
            }
            return user;
        } finally {
            strangersAtOnce.release(browser.isEmpty() ? 1 : 0);
        }
    }

    void remember(HttpServletRequest request, HttpServletResponse response) {
        String secret = findBrowser(request).orElseGet(Secrets::generate);
        sql.update("delete from known_browsers where seen_at < now() - make_interval(days => ?)", (int)
                REMEMBERED.toDays());
        sql.update(
                "insert into known_browsers values (?) on conflict (secret_hash) do update set seen_at = now()",
                Secrets.hash(secret));
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                ResponseCookie.from(COOKIE, secret)
                        .path("/api/v1/session")
                        .httpOnly(true)
                        .sameSite("Strict")
                        .maxAge(REMEMBERED)
                        .build()
                        .toString());
    }

    private Optional<String> findBrowser(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, COOKIE))
                .map(Cookie::getValue)
                .filter(secret -> sql.exists("select from known_browsers where secret_hash = ?", Secrets.hash(secret)));
    }

    /** Only the last address in the header is the proxy's own word. The rest came from the client. */
    private String findAddress(HttpServletRequest request) {
        String peer = request.getRemoteAddr();
        String forwarded = request.getHeader("X-Forwarded-For");
        boolean believed = proxies.contains(peer) || peer.startsWith("127.") || peer.equals("0:0:0:0:0:0:0:1");
        return believed && forwarded != null
                ? Secrets.hash(
                        forwarded.substring(forwarded.lastIndexOf(',') + 1).strip())
                : peer;
    }
}
