package org.hizir.server.core.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Arrays;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Open;
import org.hizir.server.core.roles.Requires;
import org.hizir.server.core.roles.Vital;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Enforces {@link Requires}, and stops the centre from starting while one of its routes does not say whom it is for. */
@Component
final class RouteGuard implements HandlerInterceptor, WebMvcConfigurer, SmartInitializingSingleton {
    private final RateLimiter requests = new RateLimiter(4000, Duration.ofMillis(5), System::nanoTime);
    private final ObjectProvider<RequestMappingHandlerMapping> mappings;

    RouteGuard(ObjectProvider<RequestMappingHandlerMapping> mappings) {
        this.mappings = mappings;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void afterSingletonsInstantiated() {
        mappings.stream()
                .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                .forEach(RouteGuard::requireRule);
    }

    static void requireRule(HandlerMethod route) {
        if (route.getBeanType().getName().startsWith("org.hizir.")
                && !route.hasMethodAnnotation(Requires.class)
                && !route.hasMethodAnnotation(Open.class)) {
            throw new IllegalStateException(route + " has neither @Requires nor @Open");
        }
    }

    /** Fixes have a limit of their own, in TrackFilter. */
    static boolean isVital(Class<?> routes) {
        return routes.isAnnotationPresent(Vital.class);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Requires rule = handler instanceof HandlerMethod route ? route.getMethodAnnotation(Requires.class) : null;
        // An ASYNC dispatch only finishes a stream that was let in when it began.
        if (rule == null || request.getDispatcherType() == DispatcherType.ASYNC) {
            return true;
        }
        Authentication signedIn = SecurityContextHolder.getContext().getAuthentication();
        if (signedIn == null || !(signedIn.getPrincipal() instanceof Actor actor)) {
            throw new Refusal(ProblemCode.notSignedIn, "Sign in first");
        }
        if (Arrays.stream(rule.value()).noneMatch(actor::may)) {
            throw new Refusal(ProblemCode.forbidden, "The role " + actor.role() + " may not do this");
        }
        if (!isVital(((HandlerMethod) handler).getBeanType())) {
            requests.take(actor.username(), "requests from this account");
        }
        return true;
    }
}
