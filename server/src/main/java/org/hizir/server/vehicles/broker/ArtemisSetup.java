package org.hizir.server.vehicles.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.WildcardConfiguration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyAcceptorFactory;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.hizir.base.BadInputException;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.tls.Authority;
import org.hizir.telemetry.mqtt.Envelopes;

/** Sets Apache Artemis up as an MQTT broker that keeps nothing on disk, as no message is worth anything after seconds. */
final class ArtemisSetup {
    /** The broker hangs up on a larger packet. One up to this size reaches the centre, which can count it as oversized. */
    private static final int MOST_PACKET_BYTES = 4 * Envelopes.MOST_BYTES;

    private static final long MOST_WAITING_BYTES = 32L << 20;
    private static final long MOST_WAITING_BYTES_PER_TOPIC = 1L << 20;
    private static final long GUARD_MEMORY_MILLIS = 2000;
    private static final int SESSION_SECONDS = 60;
    private static final int THREADS = 4;

    private ArtemisSetup() {}

    static ActiveMQServer create(Settings settings, String plainHost, int plainPort, BrokerAccess access) {
        var topics =
                new WildcardConfiguration().setDelimiter('/').setSingleWord('+').setAnyWords('#');
        Configuration configuration = new ConfigurationImpl()
                .setPersistenceEnabled(false)
                .setJMXManagementEnabled(false)
                .setCriticalAnalyzer(false)
                .setMqttSubscriptionPersistenceEnabled(false)
                .setMaxDiskUsage(-1)
                .setThreadPoolMaxSize(THREADS)
                .setScheduledThreadPoolMaxSize(1)
                .setSecurityInvalidationInterval(GUARD_MEMORY_MILLIS)
                .setAuthenticationCacheSize(10_000)
                .setAuthorizationCacheSize(10_000)
                .setWildCardConfiguration(topics)
                .setGlobalMaxSize(MOST_WAITING_BYTES)
                .addAddressSetting(
                        "#",
                        new AddressSettings()
                                .setMaxSizeBytes(MOST_WAITING_BYTES_PER_TOPIC)
                                .setAddressFullMessagePolicy(AddressFullMessagePolicy.DROP)
                                .setAutoDeleteAddressesDelay(Duration.ofHours(1).toMillis()))
                .addAcceptorConfiguration(accept("plain", plainHost, plainPort, Map.of()));
        Settings.Tls tls = settings.mqtt().tls();
        if (tls != null) {
            configuration.addAcceptorConfiguration(
                    accept("tls", settings.host(), tls.port(), describeTls(settings.dataFolder(), tls)));
        }
        return ActiveMQServers.newActiveMQServer(configuration, null, access, false);
    }

    private static TransportConfiguration accept(String name, String host, int port, Map<String, Object> more) {
        Map<String, Object> parameters = new HashMap<>(more);
        parameters.putAll(Map.of("host", host, "port", port, "protocols", "MQTT", "remotingThreads", 2));
        Map<String, Object> mqtt =
                Map.of("maximumPacketSize", MOST_PACKET_BYTES, "defaultMqttSessionExpiryInterval", SESSION_SECONDS);
        return new TransportConfiguration(NettyAcceptorFactory.class.getName(), parameters, name, new HashMap<>(mqtt));
    }

    /** Artemis reads its key from a file only. The password is new at each start, and is not kept. */
    private static Map<String, Object> describeTls(Path dataFolder, Settings.Tls tls) {
        Path file = dataFolder.resolve("keys/broker.p12");
        String password = Secrets.generate();
        var store = Authority.open(dataFolder).issue(tls, password);
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, password.toCharArray());
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInputException(file + " cannot be written: " + e.getMessage(), e);
        }
        return Map.of(
                "sslEnabled",
                true,
                "keyStorePath",
                file.toAbsolutePath().toString(),
                "keyStoreType",
                "PKCS12",
                "keyStorePassword",
                password);
    }
}
