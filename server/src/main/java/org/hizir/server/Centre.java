package org.hizir.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.hizir.base.BadInputException;
import org.hizir.server.core.access.Users;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.FolderLock;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.tls.TlsPort;
import org.hizir.server.dispatch.calls.SipPort;
import org.hizir.server.operations.backups.Restore;
import org.hizir.server.resources.tracking.NmeaPort;
import org.hizir.server.vehicles.broker.Broker;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.AbstractEnvironment;

/** A running command centre. */
public final class Centre implements AutoCloseable {
    /** What was started, the last first, which is the order to stop it in. */
    private final Deque<Runnable> stops = new ArrayDeque<>();

    private int port;
    private int sipPort;
    private Optional<Integer> tlsPort = Optional.empty();
    private Optional<Integer> nmeaPort = Optional.empty();
    private @Nullable Broker broker;

    private Centre() {}

    /**
     * Returns once the centre can work.
     *
     * @param adminPassword for {@code admin} at the first start; if it is null then, one is generated
     * @param showPassword hears a generated password as soon as it is stored, as it cannot be read later
     */
    public static Centre start(Settings settings, @Nullable String adminPassword, Consumer<String> showPassword) {
        Centre centre = new Centre();
        try {
            centre.stops.push(FolderLock.take(settings.dataFolder())::close);
            Restore.refuseUnfinished(settings.dataFolder());
            requireFreePort(settings);
            Clock clock = Clock.tick(settings.clock(), Duration.ofSeconds(1));
            CompletableFuture<Database> database = centre.startDatabase(settings);
            CompletableFuture<Database> ready = database.thenApply(started -> {
                Sql sql = new Sql(started.pool());
                new Users(sql, new Journal(sql, clock))
                        .addFirstAdmin(adminPassword)
                        .ifPresent(showPassword);
                return started;
            });
            centre.startSpring(settings, clock, ready);
            return centre;
        } catch (RuntimeException e) {
            centre.close();
            throw explain(e, settings);
        }
    }

    public int port() {
        return port;
    }

    public int sipPort() {
        return sipPort;
    }

    public Optional<Integer> findTlsPort() {
        return tlsPort;
    }

    public Optional<Integer> findNmeaPort() {
        return nmeaPort;
    }

    /** The embedded broker's port for devices, which is the one with TLS if there is one. */
    public Optional<Integer> findMqttPort() {
        return requireNonNull(broker).findPort();
    }

    /** Where a device on this machine finds the broker. */
    public BrokerAddress brokerAddress() {
        return requireNonNull(broker).address().as("", "");
    }

    /** Starts it in the background. On two cores it is then ready by the time that Spring has loaded its classes. */
    private CompletableFuture<Database> startDatabase(Settings settings) {
        String url = settings.databaseUrl();
        // Logging sets itself up on first use, and complains if two threads get there together.
        LoggerFactory.getILoggerFactory();
        CompletableFuture<Database> database = CompletableFuture.supplyAsync(() -> url == null
                ? Database.startIn(settings.dataFolder())
                : Database.connectTo(url, Database.Schema.upgrade));
        stops.push(() -> database.thenAccept(Database::close)
                .exceptionally(neverStarted -> null)
                .join());
        return database;
    }

    private void startSpring(Settings settings, Clock clock, CompletableFuture<Database> database) {
        ConfigurableApplicationContext spring = new SpringApplicationBuilder(CentreApplication.class)
                // Empty, so that no SERVER_PORT or application.properties on the host changes what is served.
                .environment(new AbstractEnvironment() {})
                .properties(Map.of(
                        "spring.config.location", "classpath:hizir-server.properties",
                        "server.address", settings.host(),
                        "server.port", settings.port()))
                .registerShutdownHook(false)
                .initializers((GenericApplicationContext context) -> {
                    context.registerBean(Settings.class, () -> settings);
                    context.registerBean(Clock.class, () -> clock);
                    context.registerBean(Database.class, database::join, bean -> bean.setDestroyMethodName(""));
                    context.registerBean(
                            DataSource.class, () -> database.join().pool(), bean -> bean.setDestroyMethodName(""));
                })
                .run();
        stops.push(spring::close);
        port = spring.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        sipPort = spring.getBean(SipPort.class).port();
        tlsPort = spring.getBean(TlsPort.class).findPort();
        nmeaPort = spring.getBean(NmeaPort.class).findPort();
        broker = spring.getBean(Broker.class);
    }

    public static void requireFreePort(Settings settings) {
        if (settings.host().isBlank() || new InetSocketAddress(settings.host(), 0).isUnresolved()) {
            throw new BadInputException("--host '" + settings.host()
                    + "' is not an address. Give one of this machine's, or 0.0.0.0 for all");
        }
        requireFree(settings.host(), settings.port(), "--port");
        if (settings.tls() != null) {
            requireFree(settings.host(), settings.tls().port(), "--tls-port");
        }
        if (settings.nmeaPort() != null) {
            requireFree(settings.host(), settings.nmeaPort(), "--nmea-port");
        }
    }

    private static void requireFree(String host, int port, String option) {
        if (port < 0 || port > 0xFFFF) {
            throw new BadInputException(option + " must be between 0 and 65535, not " + port);
        }
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw cannotListen(host, port, option, e);
        }
    }

    private static RuntimeException explain(RuntimeException failure, Settings settings) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException understood) {
                return understood;
            }
        }
        return NestedExceptionUtils.getMostSpecificCause(failure) instanceof BindException taken
                ? cannotListen(settings.host(), settings.port(), "--port", taken)
                : failure;
    }

    private static BadInputException cannotListen(String host, int port, String option, IOException cause) {
        return new BadInputException(
                "Port " + port + " on " + host + " is in use or cannot be opened (" + cause.getMessage()
                        + "). Stop what is using it, or choose another with " + option + " or --host",
                cause);
    }

    /** Finishes the requests in progress, and stops the database cleanly. */
    @Override
    public synchronized void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
