package org.hizir.server.core.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.method.HandlerMethod;

class AccessTest extends CentreTest {
    private static final Set<String> OPEN = Set.of(
            "POST /api/v1/session",
            "POST /api/v1/tokens",
            "POST /api/v1/exchange/events",
            "GET /track",
            "GET /hizir.crt",
            "POST /track");

    @Test
    void everyRouteButSigningInAndTrackingNeedsASignIn() {
        List<String> routes = admin.get("/openapi.json")
                .ok()
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue().propertyNames().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .filter(route -> !OPEN.contains(route))
                .toList();

        assertThat(routes).hasSizeGreaterThan(40).allSatisfy(route -> {
            String[] methodAndPath = route.replaceAll("\\{\\w+}", "1").split(" ", 2);
            stranger.request(methodAndPath[0], methodAndPath[1], null).refused(401, "notSignedIn");
        });
        assertThat(Stream.of("/api/v1/openapi.json", "/actuator", "/actuator/env", "/error")
                        .map(path -> stranger.request("GET", path, null).status()))
                .containsOnly(401);
    }

    @Test
    void aRouteThatDoesNotSayWhomItIsForStopsTheStart() throws NoSuchMethodException {
        class Forgetful {
            @SuppressWarnings("unused") // Found by its name.
            void list() {}
        }
        var route = new HandlerMethod(new Forgetful(), Forgetful.class.getDeclaredMethod("list"));

        assertThatThrownBy(() -> RouteGuard.requireRule(route)).hasMessageContaining("neither @Requires nor @Open");
    }

    @ParameterizedTest
    @CsvSource({
        "supervisor, 200, 200, 201, 201, 403, 200",
        "physician,  200, 200, 201, 403, 403, 403",
        "callTaker,  200, 200, 201, 403, 403, 403",
        "clerk,      200, 200, 403, 403, 403, 403",
        "agency,     403, 403, 201, 403, 403, 403",
        "municipality, 403, 403, 403, 403, 403, 403",
        "crew,       403, 403, 201, 403, 403, 403",
        "hospital,   403, 403, 403, 403, 403, 403",
        "planner,    403, 200, 403, 403, 403, 403"
    })
    void eachRoleMayDoOnlyItsOwnWork(
            Role role, int readCase, int readUnits, int openCase, int addStation, int readUsers, int readJournal) {
        addUnits("A");
        Client client = signInAs(role);

        assertThat(Stream.of(
                                client.get("/cases/" + openCase("red")),
                                client.get("/units"),
                                client.post("/cases", "reason", "medical", "priority", "red"),
                                client.post("/stations", "id", "T", "name", "T", "lat", 40, "lon", 29),
                                client.get("/users"),
                                client.get("/journal"))
                        .map(Answer::status))
                .containsExactly(readCase, readUnits, openCase, addStation, readUsers, readJournal);
    }

    @Test
    void aCrewWorksOnlyOnItsOwnMissions() {
        addUnits("A", "B");
        Client crew = signInAs(Role.crew);
        long ownCase = openCase("red");
        long own = send("A", ownCase).id();
        long others = send("B", openCase("red")).id();

        assertThat(crew.get("/missions").each("items", "id")).containsExactly("" + own);
        crew.get("/cases/" + ownCase).ok();
        crew.post("/missions/" + own + "/steps", "step", "departed").ok();
        crew.get("/missions/" + others).refused(403, "forbidden");
        crew.post("/missions/" + others + "/steps", "step", "departed").refused(403, "forbidden");
    }

    @Test
    void aSessionCookieChangesNothingWithoutTheConsolesHeader() {
        String cookie = stranger.post("/session", "username", "ADMİN", "password", PASSWORD)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
        Client browser = stranger.with("Cookie", cookie.substring(0, cookie.indexOf(';')));
        Client console = browser.with("X-Requested-With", "hizir");

        assertThat(browser.get("/session").text("username")).isEqualTo("admin");
        browser.post("/cases", "reason", "medical", "priority", "red").refused(403, "forbidden");
        console.post("/cases", "reason", "medical", "priority", "red").ok();
        assertThat(console.delete("/session").status()).isEqualTo(204);
        browser.get("/session").refused(401, "notSignedIn");
    }

    @Test
    void anExpiredSessionAndARevokedTokenAreRefused() {
        Client clerk = signInAs(Role.clerk);
        Client planner = signInAs(Role.planner);
        String token = planner.get("/tokens").each("items", "id").get(0);

        clerk.delete("/tokens/" + token).refused(404, "notFound");
        assertThat(planner.delete("/tokens/" + token).status()).isEqualTo(204);
        sql.update("update credentials set expires_at = now() where username like 'clerk%'");

        planner.get("/session").refused(401, "notSignedIn");
        clerk.get("/session").refused(401, "notSignedIn");
    }

    @Test
    void secretsAreStoredOnlyAsHashes() {
        addUnits("A");
        String token =
                admin.post("/tokens", "username", "admin", "password", PASSWORD).text("token");

        String stored = String.join("\n", sql.list("""
                select users::text as row from users union all select credentials::text from credentials
                union all select units::text from units union all select journal::text from journal""", row -> row.text("row")));

        assertThat(stored).contains("$argon2id$").doesNotContain(PASSWORD, token, "key-of-unit-A");
    }

    @Test
    void aPasswordIsJudgedByItsLengthAndAllOfItCounts() {
        String longPassword = "ş".repeat(100);
        assertThat(admin.post("/users", "username", "ayşe", "password", "onbir harf.", "role", "clerk")
                        .refused(400, "invalidFields"))
                .startsWith("password");
        admin.post("/users", "username", "ayşe", "password", longPassword + "1", "role", "clerk")
                .ok();

        admin.post("/users", "username", "AYSE", "password", PASSWORD, "role", "clerk")
                .refused(409, "idTaken");
        stranger.post("/tokens", "username", "ayşe", "password", longPassword + "2")
                .refused(401, "badCredentials");
        stranger.post("/tokens", "username", "nobody", "password", PASSWORD).refused(401, "badCredentials");
        stranger.post("/tokens", "username", "ayşe", "password", longPassword + "1")
                .ok();
    }

    @Test
    void disablingAnAccountOrChangingItsPasswordSignsItOut() {
        Client clerk = signInAs(Role.clerk);
        Client planner = signInAs(Role.planner);
        String clerkName = clerk.get("/session").text("username");

        admin.put("/users/" + clerkName, "role", "clerk", "disabled", true).ok();
        planner.put("/session/password", "current", "not the password", "password", "yepyeni bir parola")
                .refused(400, "wrongPassword");
        assertThat(planner.put("/session/password", "current", PASSWORD, "password", "yepyeni bir parola")
                        .status())
                .isEqualTo(204);

        clerk.get("/session").refused(401, "notSignedIn");
        stranger.post("/tokens", "username", clerkName, "password", PASSWORD).refused(401, "badCredentials");
        planner.get("/session").refused(401, "notSignedIn");
    }

    @Test
    void theLastAdministratorCannotBeRemoved() {
        admin.put("/users/admin", "role", "clerk").refused(409, "lastAdmin");
        admin.put("/users/admin", "role", "admin", "disabled", true).refused(409, "lastAdmin");

        assertThat(admin.get("/session").text("role")).isEqualTo("admin");
    }
}
