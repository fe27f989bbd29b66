package org.hizir.server.core.access;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hizir.server.core.roles.Role;
import org.hizir.server.testing.Answer;
import org.hizir.server.testing.CentreTest;
import org.hizir.server.testing.Client;
import org.hizir.server.testing.Events;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** Holds what the running centre really allows against access.txt, where any change shows in review. */
class EveryRouteTest extends CentreTest {
    private static final Path TABLE = Path.of("access.txt");
    private static final String PATIENT = "Gizlihan Mahremoğlu";

    @Test
    void eachRouteAndEventReachesOnlyItsRolesAndNoSecretIsLogged() throws IOException {
        var log = new ListAppender<ILoggingEvent>();
        log.start();
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).addAppender(log);
        addUnits("A", "B");
        Map<String, Client> clients = new LinkedHashMap<>(Map.of("nobody", stranger));
        Stream.of(Role.values()).forEach(role -> clients.put(role.name(), signInAs(role)));

        Map<String, List<String>> table = new TreeMap<>();
        listen(clients, table);
        walk(clients, table);
        String found = table.entrySet().stream()
                .map(line -> line.getKey() + ": " + String.join(" ", line.getValue()) + "\n")
                .collect(joining());
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(TABLE, found);
        }
        assertThat(found)
                .as("If the change is meant, run this test with -Dopenapi.update=true")
                .isEqualTo(Files.readString(TABLE));

        // The database's own words for a row that it refuses would quote the row.
        String refusal = catchThrowableOfType(
                        RuntimeException.class, () -> sql.update("insert into case_notes (text) values (?)", PATIENT))
                .toString();
        String logged = refusal
                + Files.readString(dataFolder.resolve("database/postgresql.log"))
                + List.copyOf(log.list).stream()
                        .map(event -> event.getFormattedMessage()
                                + (event.getThrowableProxy() == null
                                        ? ""
                                        : ThrowableProxyUtil.asString(event.getThrowableProxy())))
                        .collect(joining());
        assertThat(logged)
                .doesNotContain(
                        PATIENT,
                        PASSWORD,
                        "key-of-unit",
                        admin.headers().get("Authorization").substring(7),
                        Files.readString(dataFolder.resolve("keys/database-password")));
    }

    private static void listen(Map<String, Client> clients, Map<String, List<String>> table) {
        Map<String, Events> streams = new LinkedHashMap<>();
        clients.forEach((role, client) -> Optional.of(client)
                .filter(each -> !each.equals(stranger))
                .ifPresent(each -> streams.put(role, Events.opened(each))));
        long mission = send(
                        "B",
                        admin.post("/cases", "reason", "medical", "priority", "red", "note", PATIENT)
                                .id())
                .id();
        fill(formOf(mission), Map.of("name", PATIENT)).ok();
        admin.post("/messages", "unit", "B", "text", PATIENT).ok();
        admin.put("/hospitals/H/beds", "free", 1).ok();
        admin.post("/scans", "tag", "X", "morgue", "M").ok();
        admin.post("/calls", "phone", "05550000001").ok();
        admin.put("/privacy/retention").ok();
        signInAs(Role.clerk);
        track("B", STATION, START).ok();
        long last = sql.get("select max(seq) as last from journal", row -> row.whole("last"));
        streams.forEach((role, events) -> {
            Set<String> kinds = new TreeSet<>();
            // A second heartbeat leaves time for the positions, which go in batches.
            for (int beats = 0; beats < 2; ) {
                Events.Event event = events.next();
                beats += event.name().equals("heartbeat") && Long.parseLong(event.id()) >= last ? 1 : 0;
                kinds.add(
                        event.name().equals("change")
                                ? event.data().get("subject").asString().split("/", -1)[0]
                                : event.name());
            }
            kinds.retainAll(Set.of(
                    "case",
                    "mission",
                    "form",
                    "message",
                    "hospital",
                    "casualty",
                    "call",
                    "privacy",
                    "user",
                    "positions"));
            kinds.forEach(kind -> table.computeIfAbsent("event " + kind, first -> new ArrayList<>())
                    .add(role));
            events.close();
        });
    }

    /** The ids are nobody's and the bodies empty, so whoever is let in is then refused for something else. */
    private static void walk(Map<String, Client> clients, Map<String, List<String>> table) {
        List<String> routes = admin.get("/openapi.json").ok().get("paths").properties().stream()
                .flatMap(path -> path.getValue().propertyNames().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .sorted(Comparator.comparing("DELETE /api/v1/session"::equals))
                .toList();
        for (String route : routes) {
            String[] parts = route.replaceAll("\\{[^}]+}", "999999").split(" ", -1);
            table.put(
                    route,
                    clients.keySet().stream()
                            .filter(role -> {
                                Answer answer = route.equals("GET /api/v1/events")
                                        ? clients.get(role).peek(parts[1])
                                        : clients.get(role)
                                                .request(parts[0], parts[1], parts[0].equals("GET") ? null : "{}");
                                assertThat(answer.status())
                                        .as(route + " as " + role + ": " + answer.body())
                                        .isLessThan(500);
                                return !answer.body().contains("\"notSignedIn\"")
                                        && !answer.body().contains("The role " + role + " may not");
                            })
                            .toList());
        }
    }

    @Test
    void keysAreTheirOwnersAlone() throws IOException {
        stranger.request("GET", "/hizir.crt", null);
        try (Stream<Path> keys = Files.walk(dataFolder.resolve("keys"))) {
            assertThat(keys)
                    .hasSize(4)
                    .allSatisfy(path -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                            .endsWith("------"));
        }
    }
}
