package org.hizir.server.core.access;

import jakarta.servlet.DispatcherType;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** What can be reached without signing in. Everything else is closed; {@link RouteGuard} then asks for the role. */
@Configuration(proxyBeanMethods = false)
class WebSecurity {
    /** This policy also keeps the console from ever asking another machine for anything. */
    private static final String CONTENT_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data: blob:; worker-src 'self' blob:; object-src 'none'; base-uri 'none';"
            + " form-action 'self'; frame-ancestors 'none'";

    @Bean
    RequestRejectedHandler malformedAddresses(
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        return (request, response, cause) -> problems.resolveException(
                request,
                response,
                null,
                new Refusal(ProblemCode.badInput, "The request's address or headers are malformed"));
    }

    @Bean
    SecurityFilterChain filterChain(
            HttpSecurity http,
            Credentials credentials,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        return http.authorizeHttpRequests(requests -> {
                    requests.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                            .permitAll();
                    requests.requestMatchers(
                                    "/", "/index.html", "/favicon.svg", "/sw.js", "/manifest.webmanifest", "/assets/**")
                            .permitAll();
                    requests.requestMatchers("/actuator/health", "/hizir.crt").permitAll();
                    requests.requestMatchers(
                                    HttpMethod.POST, "/api/v1/session", "/api/v1/tokens", "/api/v1/exchange/events")
                            .permitAll();
                    requests.requestMatchers("/api/v1/**").authenticated();
                    requests.anyRequest().denyAll();
                })
                .addFilterBefore(new SignInFilter(credentials, problems), AnonymousAuthenticationFilter.class)
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(
                                (request, response, cause) -> problems.resolveException(
                                        request,
                                        response,
                                        null,
                                        new Refusal(
                                                ProblemCode.notSignedIn,
                                                "Sign in, or send a token as 'Authorization: Bearer TOKEN'")))
                        .accessDeniedHandler((request, response, cause) -> problems.resolveException(
                                request, response, null, new Refusal(ProblemCode.notFound, "There is no such route"))))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        // HSTS would lock the plain port of the same host, from which phones fetch the certificate.
                        .httpStrictTransportSecurity(strict -> strict.disable())
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER)))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // SignInFilter guards against forged requests, and SessionRoutes signs out.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }
}
