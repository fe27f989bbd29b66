package org.hizir.server.core.access;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Open;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Role;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Signing in and out, and one's own password and tokens. */
@RestController
@RequestMapping("/api/v1")
final class SessionRoutes {
    record SignIn(
            String username, String password, @Nullable String label) {
        SignIn {
            username = Field.text("username", username, Field.NAME_LENGTH);
            Field.required("password", password);
            label = Field.optionalText("label", label, Field.NAME_LENGTH);
        }
    }

    record PasswordChange(String current, String password) {
        PasswordChange {
            Field.required("current", current);
        }
    }

    record Me(
            String username,
            String name,
            Role role,
            @Nullable String unit,
            @Nullable String hospital,
            List<Permission> permissions) {
        static Me of(Actor actor) {
            List<Permission> held =
                    Arrays.stream(Permission.values()).filter(actor::may).toList();
            return new Me(actor.username(), actor.name(), actor.role(), actor.unit(), actor.hospital(), held);
        }
    }

    private final Users users;
    private final Credentials credentials;
    private final SignInThrottle throttle;

    SessionRoutes(Users users, Credentials credentials, SignInThrottle throttle) {
        this.throttle = throttle;
        this.users = users;
        this.credentials = credentials;
    }

    @PostMapping("/session")
    @Open
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Signs a browser in, with a cookie")
    Me signIn(@RequestBody SignIn form, HttpServletRequest request, HttpServletResponse response) {
        User user = authenticate(form, request);
        setCookie(credentials.openSession(user), request, response);
        throttle.remember(request, response);
        return Me.of(user.asActor());
    }

    @GetMapping("/session")
    @Requires(Permission.ownAccount)
    @Operation(summary = "Who is signed in, and what they may do")
    Me getMe(@AuthenticationPrincipal Actor actor) {
        return Me.of(actor);
    }

    @DeleteMapping("/session")
    @Requires(Permission.ownAccount)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Ends the session or the token that this request uses")
    void signOut(@AuthenticationPrincipal Actor actor, HttpServletRequest request, HttpServletResponse response) {
        Credentials.findSecret(request).ifPresent(secret -> credentials.end(actor, secret));
        setCookie("", request, response);
    }

    @PutMapping("/session/password")
    @Requires(Permission.ownAccount)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Changes one's own password. All tokens and other sessions end")
    void changePassword(
            @AuthenticationPrincipal Actor actor,
            @RequestBody PasswordChange change,
            HttpServletRequest request,
            HttpServletResponse response) {
        if (throttle.attempt(request, actor.username(), () -> users.findByPassword(actor.username(), change.current()))
                .isEmpty()) {
            throw new Refusal(ProblemCode.wrongPassword, "The current password is wrong");
        }
        User user = users.setPassword(actor.username(), change.password());
        if (Credentials.findBearer(request).isEmpty()) {
            setCookie(credentials.openSession(user), request, response);
        }
    }

    @PostMapping("/tokens")
    @Open
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Issues an API token. It is shown once, and works until it is revoked")
    Credentials.NewToken issueToken(@RequestBody SignIn form, HttpServletRequest request) {
        return credentials.issueToken(authenticate(form, request), form.label());
    }

    @GetMapping("/tokens")
    @Requires(Permission.ownAccount)
    @Operation(summary = "One's own tokens, newest first")
    Page<Credentials.Token> listTokens(@AuthenticationPrincipal Actor actor, @ParameterObject Paging paging) {
        var tokens = credentials.listTokens(actor, paging.numberOr(Long.MAX_VALUE), paging.rowsToFetch());
        return paging.page(tokens, Credentials.Token::id);
    }

    @DeleteMapping("/tokens/{id}")
    @Requires(Permission.ownAccount)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeToken(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        credentials.revokeToken(actor, id);
    }

    private User authenticate(SignIn form, HttpServletRequest request) {
        User user = throttle.attempt(
                        request, form.username(), () -> users.findByPassword(form.username(), form.password()))
                .orElseThrow(() -> new Refusal(ProblemCode.badCredentials, "The username or the password is wrong"));
        SignInFilter.actAs(user.asActor());
        return user;
    }

    /** An empty secret removes the cookie. Otherwise it lasts until the browser closes, as desks are shared. */
    private static void setCookie(String secret, HttpServletRequest request, HttpServletResponse response) {
        ResponseCookie cookie = ResponseCookie.from(Credentials.COOKIE, secret)
                .path("/")
                .httpOnly(true)
                .sameSite("Strict")
                .secure(request.isSecure() || "https".equals(request.getHeader("X-Forwarded-Proto")))
                .maxAge(secret.isEmpty() ? 0 : -1)
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }
}
