package org.hizir.server.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.hizir.base.Point;
import org.hizir.server.Centre;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Role;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.node.ObjectNode;

/** Tests that share one real centre, with its embedded PostgreSQL. Each starts with no cases and no fleet. */
@Tag("slow")
public abstract class CentreTest {
    protected static final String PASSWORD = "doğru at pil zımba";
    protected static final Instant START = Instant.parse("2026-03-01T09:30:00Z");
    protected static final Point STATION = new Point(40.0, 29.0);

    protected static final TestClock clock = new TestClock();
    protected static final Path dataFolder;
    protected static final Client stranger;
    protected static final Client admin;
    protected static final Sql sql;
    protected static final int sipPort;
    protected static final int nmeaPort;
    protected static final int tlsPort;
    protected static final BrokerAddress broker;

    private static final AtomicInteger accounts = new AtomicInteger();

    static {
        Awaitility.setDefaultTimeout(Duration.ofMinutes(1));
        try {
            dataFolder = Files.createTempDirectory("hizir-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Path folder = dataFolder;
        clock.set(START);
        Centre centre = Centre.start(settings(dataFolder, 0, null), PASSWORD, shown -> {});
        Database database = Database.joinIn(dataFolder);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            database.close();
            centre.close();
            FileSystemUtils.deleteRecursively(folder.toFile());
        }));
        sql = new Sql(database.pool());
        sipPort = centre.sipPort();
        nmeaPort = centre.findNmeaPort().orElseThrow();
        tlsPort = centre.findTlsPort().orElseThrow();
        broker = centre.brokerAddress();
        stranger = new Client(centre.port(), Map.of());
        admin = stranger.signIn("admin", PASSWORD);
    }

    protected static Settings settings(Path folder, int port, String databaseUrl) {
        return new Settings(
                folder,
                "127.0.0.1",
                port,
                0,
                0,
                new Settings.Tls(0, List.of("hizir.test")),
                new Settings.Mqtt(null, 0, null),
                List.of(),
                null,
                databaseUrl,
                ZoneId.of("Europe/Istanbul"),
                clock,
                null);
    }

    @BeforeEach
    void emptyTheCentre() {
        clock.set(START);
        // One statement, so that neither foreign keys nor the centre's timers see it half done.
        String tables = sql
                .list(
                        "select tablename::text from pg_tables where schemaname = current_schema()",
                        row -> row.text("tablename"))
                .stream()
                .filter(table -> !table.matches("journal|flyway_schema_history|seals|fixes_\\d+"))
                .map(table -> "no_" + table + " as (delete from " + table
                        + (List.of("users", "credentials").contains(table) ? " where username <> 'admin')" : ")"))
                .collect(joining(", "));
        sql.transaction(
                Sql.Lock.calls,
                () -> sql.transaction(Sql.Lock.dispatch, () -> sql.exists("with " + tables + " select")));
        admin.post("/stations", "id", "S", "name", "Merkez", "lat", STATION.lat(), "lon", STATION.lon())
                .ok();
        admin.post("/hospitals", "id", "H", "name", "Devlet Hastanesi", "lat", 40.02, "lon", 29.0)
                .ok();
    }

    protected static void addUnits(String... ids) {
        for (String id : ids) {
            admin.post("/units", "id", id, "name", "Ekip " + id, "station", "S", "trackerKey", "key-of-unit-" + id)
                    .ok();
        }
    }

    /** A new account, signed in. A crew's is for the unit A, and a hospital's for H. */
    protected static Client signInAs(Role role) {
        String name = role.name() + accounts.incrementAndGet();
        admin.post("/users", "username", name, "password", PASSWORD, "role", role, "unit", "A", "hospital", "H")
                .ok();
        return stranger.signIn(name, PASSWORD);
    }

    protected static long openCase(String priority) {
        return openCase(priority, new Point(40.01, 29.0));
    }

    protected static long openCase(String priority, Point place) {
        return admin.post("/cases", "reason", "medical", "priority", priority, "lat", place.lat(), "lon", place.lon())
                .id();
    }

    protected static Answer send(String unit, long caseId) {
        return admin.post("/cases/" + caseId + "/missions", "unit", unit);
    }

    protected static Answer step(long mission, String step) {
        return admin.post("/missions/" + mission + "/steps", "step", step);
    }

    protected static Answer carry(long mission) {
        return admin.post("/missions/" + mission + "/steps", "step", "leftScene", "hospital", "H");
    }

    protected static Answer track(String unit, Point place, Instant time) {
        return track(unit, "lat=" + place.lat() + "&lon=" + place.lon() + "&timestamp=" + time.getEpochSecond());
    }

    protected static Answer track(String unit, String query) {
        return stranger.request("GET", "/track?id=key-of-unit-" + unit + "&" + query, null);
    }

    protected static String statusOfUnit(String unit) {
        return admin.get("/units/" + unit).text("status");
    }

    protected static String statusOfCase(long caseId) {
        return admin.get("/cases/" + caseId).text("status");
    }

    protected static String nameOf(Client account) {
        return account.get("/session").text("username");
    }

    /** A new account at a ready desk, whose telephone is sip:USERNAME@127.0.0.1. */
    protected static Client atReadyDesk(Role role) {
        Client account = signInAs(role);
        account.put("/desk", "ready", true, "sipUri", "sip:" + nameOf(account) + "@127.0.0.1")
                .ok();
        return account;
    }

    protected static void changePolicy(String field, Object value) {
        var policy = (ObjectNode) admin.get("/policy").ok();
        admin.request("PUT", "/api/v1/policy", policy.putPOJO(field, value).toString())
                .ok();
    }

    protected static long formOf(long mission) {
        return sql.get("select min(id) as id from forms where mission = ?", row -> row.whole("id"), mission);
    }

    protected static Answer fill(long form, Map<String, ?> fields) {
        return admin.patch(
                "/forms/" + form,
                "was",
                admin.get("/forms/" + form).ok().get("content").asObject().retain(fields.keySet()),
                "now",
                fields);
    }

    /** Starts all the requests together, and returns their answers in order. */
    protected static List<Answer> atOnce(int count, IntFunction<Answer> request) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<Answer>> running = IntStream.range(0, count)
                    .mapToObj(n -> CompletableFuture.supplyAsync(() -> request.apply(n), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
