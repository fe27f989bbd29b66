package org.hizir.cli.demo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hizir.server.core.jobs.Repeater;
import org.hizir.server.core.platform.Secrets;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The world around a demo centre: callers, a call taker, a dispatcher, crews, hospitals and a clerk. It works over HTTP. */
public final class Simulation implements AutoCloseable {
    public static final String CREW_USERNAME = "ekip";

    static final String USERNAME = "simulasyon";

    private static final Duration TICK = Duration.ofMillis(700);

    private final Api api;
    private final Clock clock;
    private final Callers callers;
    private final MadeUpPartners partners;
    private final MadeUpPanels panels = new MadeUpPanels();
    private final CallTaker callTaker;
    private final BackOffice backOffice;
    private final Autopilot autopilot;
    private final Map<String, Crew> crews = new HashMap<>();
    private final Repeater ticker = new Repeater("simulation");
    private final Territory territory;
    private @Nullable EarthquakeDrill drill;
    private boolean closed;
    private @Nullable Runnable preparation;

    private Simulation(Api admin, Api api, BrokerAddress broker, Clock clock, Territory territory, long seed) {
        this.api = api;
        this.clock = clock;
        this.territory = territory;
        partners = new MadeUpPartners(admin);
        callers = new Callers(api, partners.exchangeSecret(), territory, new Random(seed));
        callTaker = new CallTaker(api, callers);
        backOffice = new BackOffice(api, new Random(seed));
        autopilot = new Autopilot(api);
        // This takes seconds, and a visitor can work meanwhile, so the demo says that it is ready without waiting.
        preparation = () -> {
            MadeUpPast.enter(admin, territory, new Random(seed), clock.instant());
            MadeUpRoads.enter(api, territory);
            MadeUpRegisters.enter(admin, territory, new Random(seed), clock.instant());
            panels.putUp(api, broker, territory);
            api.post("/regions/examples", Map.of());
            admin.delete("/session");
        };
        Map<String, String> keys = MadeUpFleet.enter(api, territory);
        for (JsonNode unit : api.list("/units")) {
            String id = unit.get("id").asString();
            var vehicle =
                    new Vehicle(api, requireNonNull(keys.get(id)), Api.pointOf(unit.get("position")), clock.instant());
            crews.put(id, new Crew(api, vehicle, seed));
        }
    }

    public static Simulation start(
            URI centre, BrokerAddress broker, String adminPassword, Clock clock, Territory territory, long seed) {
        String password = Secrets.generate();
        Api admin = Api.signIn(centre, "admin", adminPassword);
        admin.post(
                "/users",
                Map.of("username", USERNAME, "name", "Simülasyon", "password", password, "role", "supervisor"));

        Simulation simulation =
                new Simulation(admin, Api.signIn(centre, USERNAME, password), broker, clock, territory, seed);
        admin.post(
                "/users",
                Map.of(
                        "username",
                        CREW_USERNAME,
                        "password",
                        adminPassword,
                        "role",
                        "crew",
                        "unit",
                        MadeUpFleet.FIRST_UNIT));
        simulation.ticker.every(TICK, simulation::tick);
        return simulation;
    }

    private synchronized void tick() {
        if (closed) {
            return;
        }
        Runnable first = preparation;
        preparation = null;
        if (first != null) {
            first.run();
        }
        List<JsonNode> units = api.list("/units");
        List<JsonNode> cases = api.list("/cases");
        List<JsonNode> missions = api.list("/missions?open=true");
        var situation = new Crew.Situation(
                byId(cases),
                byId(api.list("/stations")),
                byId(api.list("/hospitals")),
                byId(missions),
                api.list("/incidents").stream()
                        .filter(incident -> !incident.hasNonNull("closedAt"))
                        .map(incident -> incident.get("case").asLong())
                        .collect(toSet()),
                api.list("/map/marks").toString());
        for (JsonNode unit : units) {
            // A unit that the visitor added has no simulated crew: its steps are theirs to enter.
            Crew crew = crews.get(unit.get("id").asString());
            if (crew != null) {
                unlessOvertaken(() -> crew.act(unit, situation, clock.instant()));
            }
        }
        unlessOvertaken(() -> {
            if (autopilot.act(clock.instant(), cases, missions)) {
                backOffice.act(clock.instant(), situation.hospitals().keySet());
            }
        });
        unlessOvertaken(this::runDrill);
        unlessOvertaken(() -> callers.act(
                clock.instant(),
                callTaker.act(clock.instant())
                        + (int) cases.stream().filter(Autopilot::isWaiting).count()));
    }

    private void runDrill() {
        JsonNode demo = api.get("/demo");
        if (drill == null && demo.get("drill").asBoolean()) {
            drill = new EarthquakeDrill(api, territory, new Random(clock.millis()));
        }
        if (drill != null && !drill.act(clock.instant(), demo.get("autopilot").asBoolean())) {
            drill = null;
            api.put("/demo", Map.of("drill", false));
        }
    }

    /** A person may have acted since the lists were read. The next tick starts from what they did. */
    private static void unlessOvertaken(Runnable action) {
        try {
            action.run();
        } catch (Api.Refused refused) {
            if (!refused.isConflictOrAbsence()) {
                throw refused;
            }
        }
    }

    private static Map<String, JsonNode> byId(List<JsonNode> items) {
        return items.stream().collect(Collectors.toMap(item -> item.get("id").asString(), Function.identity()));
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.close();
        partners.close();
        panels.close();
    }
}
