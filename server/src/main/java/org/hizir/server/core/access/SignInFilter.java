package org.hizir.server.core.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Finds out whom a request to the API comes from. */
final class SignInFilter extends OncePerRequestFilter {
    /** Another site can make a browser send our cookie, but cannot make it add a header. */
    private static final String CSRF_HEADER = "X-Requested-With";

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final Credentials credentials;
    private final HandlerExceptionResolver problems;

    SignInFilter(Credentials credentials, HandlerExceptionResolver problems) {
        this.credentials = credentials;
        this.problems = problems;
    }

    /** From here on, this thread works for the actor. */
    static void actAs(Actor actor) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(new PreAuthenticatedAuthenticationToken(actor, null, List.of()));
        SecurityContextHolder.setContext(context);
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith("/api/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            Credentials.findSecret(request).flatMap(credentials::findActor).ifPresent(actor -> {
                refuseIfForged(request);
                actAs(actor);
            });
        } catch (RuntimeException e) {
            problems.resolveException(request, response, null, e);
            return;
        }
        chain.doFilter(request, response);
    }

    private static void refuseIfForged(HttpServletRequest request) {
        if (!SAFE_METHODS.contains(request.getMethod())
                && Credentials.findBearer(request).isEmpty()
                && !"hizir".equals(request.getHeader(CSRF_HEADER))) {
            throw new Refusal(
                    ProblemCode.forbidden,
                    "A change under a session cookie needs the header " + CSRF_HEADER + ": hizir");
        }
    }
}
