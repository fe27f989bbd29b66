package org.hizir.server.vehicles.broker;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.hizir.base.BadInputException;
import org.hizir.server.core.jobs.Job;
import org.hizir.server.core.jobs.Jobs;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.tls.Authority;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The centre's MQTT broker: an external one, or its own, which starts in the background so that dispatch need not wait. */
@Component
public final class Broker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Broker.class);

    private final BrokerAddress address;
    private Optional<Integer> port = Optional.empty();
    private @Nullable ActiveMQServer server;
    private boolean closed;

    Broker(Settings settings, Devices devices, Jobs jobs) {
        Settings.Mqtt mqtt = settings.mqtt();
        if (mqtt.external() != null) {
            address = mqtt.external();
            return;
        }
        String host = mqtt.tls() == null ? settings.host() : "127.0.0.1";
        int plainPort = choosePort(host, mqtt.port());
        port = Optional.of(
                mqtt.tls() == null
                        ? plainPort
                        : requireFree(settings.host(), mqtt.tls().port(), "--mqtt-tls-port"));
        InetSocketAddress bound = new InetSocketAddress(host, plainPort);
        address = new BrokerAddress(
                bound.getAddress().isAnyLocalAddress() ? "127.0.0.1" : host,
                plainPort,
                null,
                BrokerAccess.CENTRE,
                Secrets.generate());
        BrokerAccess access = new BrokerAccess(address.password());
        if (mqtt.tls() != null) {
            // Issued now, so that a bad name stops the start, and the broker and the web server do not race to make the
            // authority.
            Authority.open(settings.dataFolder()).issue(mqtt.tls(), "");
        }
        jobs.assign(Job.embeddedBroker, () -> {
            access.admit(devices.listSecrets());
            startUnlessRunning(() -> ArtemisSetup.create(settings, host, plainPort, access));
        });
    }

    /** Where the centre itself signs in. */
    public BrokerAddress address() {
        return address;
    }

    /** The embedded broker's port for devices. */
    public Optional<Integer> findPort() {
        return port;
    }

    private synchronized void startUnlessRunning(Supplier<ActiveMQServer> create) {
        if (closed || (server != null && server.isActive())) {
            return;
        }
        stop();
        server = create.get();
        try {
            server.start();
        } catch (Exception e) {
            throw new IllegalStateException("The MQTT broker did not start", e);
        }
    }

    /** A centre with no panels must not fail to start because some other program has the usual port. */
    private static int choosePort(String host, @Nullable Integer wanted) {
        try {
            return requireFree(host, requireNonNullElse(wanted, BrokerAddress.USUAL_PORT), "HIZIR_MQTT_PORT");
        } catch (BadInputException taken) {
            if (wanted != null) {
                throw taken;
            }
            int other = requireFree(host, 0, "HIZIR_MQTT_PORT");
            LOG.warn(
                    "The MQTT port {} is in use, so this centre listens on {}. Choose one with HIZIR_MQTT_PORT",
                    BrokerAddress.USUAL_PORT,
                    other);
            return other;
        }
    }

    private static int requireFree(String host, int port, String setting) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new BadInputException(
                    "The MQTT port " + port + " on " + host
                            + " is in use or cannot be opened. Stop what is using it, or choose another with "
                            + setting,
                    e);
        }
    }

    private void stop() {
        try {
            if (server != null) {
                server.stop();
            }
        } catch (Exception e) {
            LOG.warn("The MQTT broker did not stop cleanly: {}", e.toString());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        stop();
    }
}
