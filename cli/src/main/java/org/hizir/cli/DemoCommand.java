package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hizir.base.BadInputException;
import org.hizir.cli.demo.FastClock;
import org.hizir.cli.demo.Simulation;
import org.hizir.cli.demo.Territory;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapStore;
import org.hizir.maps.town.Town;
import org.hizir.server.Centre;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description =
                "Runs a centre with made-up calls and simulated ambulances. It dispatches by itself until you take over.",
        footer = Environment.HELP)
final class DemoCommand implements Runnable {
    /** Faster than this, a vehicle's fixes would come so seldom that it showed as lost. */
    private static final double MAX_SPEED = 60;

    private static final int MAX_UNITS = 1000;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "An .osm.pbf or .osm file, in place of a generated town.")
    @Nullable
    Path map;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "How many times faster than life the clock runs, from 1 to 60.")
    double speed = 4;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same town, fleet and calls.")
    long seed = 1;

    @Option(
            names = "--units",
            paramLabel = "N",
            description = "The size of the fleet. By default it follows the number of stations.")
    @Nullable
    Integer units;

    @Option(names = "--data", paramLabel = "DIR", description = "The demo's own folder, which each start empties.")
    Path folder = Path.of("hizir-demo");

    @Mixin
    ListenOptions listen = new ListenOptions();

    @Override
    public void run() {
        checkOptions();
        String password = requireNonNullElse(
                Environment.adminPassword(), Secrets.generate().substring(0, 16));
        // Never the usual SIP or MQTT port, where a real exchange or panel may be sending.
        var settings = new Settings(
                folder,
                listen.host,
                listen.port,
                requireNonNullElse(Environment.sipPort(), 0),
                listen.nmeaPort,
                listen.findTls(),
                listen.describeMqtt(null, requireNonNullElse(Environment.mqttPort(), 0)),
                List.of(),
                null,
                null,
                Environment.timeZone(),
                new FastClock(speed),
                speed);
        Centre.requireFreePort(settings);
        Territory territory = DemoFolder.prepare(folder, this::prepareMap);
        try (RunningServices services = new RunningServices()) {
            System.err.println("Starting the centre...");
            Centre centre = services.start(() -> Centre.start(settings, password, generated -> {}), Centre::close);
            URI address = listen.addressOf(centre);
            services.start(
                    () -> Simulation.start(
                            address, centre.brokerAddress(), password, settings.clock(), territory, seed),
                    Simulation::close);
            System.out.println("Hızır is ready at " + address);
            System.out.println(
                    Environment.adminPassword() == null
                            ? "Sign in as admin with the password " + password
                            : "Sign in as admin with the password in HIZIR_ADMIN_PASSWORD");
            System.out.println("For a crew's app, sign in as " + Simulation.CREW_USERNAME + " with the same password");
            listen.printOtherPorts(centre, folder);
            System.out.println("This is a demo: its calls, crews and patients are made up. Ctrl-C stops it.");
            services.awaitEnd();
        }
    }

    private void checkOptions() {
        if (!(speed >= 1 && speed <= MAX_SPEED)) {
            throw new BadInputException("--speed must be from 1 to 60, not " + speed);
        }
        if (units != null && (units < 1 || units > MAX_UNITS)) {
            throw new BadInputException("--units must be from 1 to " + MAX_UNITS + ", not " + units);
        }
        if (map != null
                && map.toAbsolutePath()
                        .normalize()
                        .startsWith(folder.toAbsolutePath().normalize())) {
            throw new BadInputException(
                    map + " lies in the demo's folder, which each start empties. Move it elsewhere");
        }
        if (Environment.externalBroker() != null) {
            System.err.println("HIZIR_MQTT_URL is left unused: a demo never lights a real centre's panels.");
        }
        if (Environment.databaseUrl() != null) {
            System.err.println("HIZIR_DB_URL is left unused: a demo never touches a real centre's database.");
        }
    }

    private Territory prepareMap() {
        Path source = requireNonNullElse(map, folder.resolve("town.osm"));
        System.err.println(map == null ? "Making up a town..." : "Importing " + map + "...");
        if (map == null) {
            Town.write(seed, source);
        }
        MapStore store = new MapStore(folder);
        store.importFile(source, step -> {});
        try (CityMap imported = store.open().orElseThrow()) {
            return Territory.survey(imported, units, new Random(seed));
        }
    }
}
