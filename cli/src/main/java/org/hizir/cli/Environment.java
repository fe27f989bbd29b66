package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.Locale;
import org.hizir.base.BadInputException;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.jspecify.annotations.Nullable;

/** The settings that have no option: from variables, or else from the configuration file. */
final class Environment {
    static final String HELP = "%nVariables:%n"
            + "  HIZIR_ADMIN_PASSWORD  admin's password at the first start; else one is generated%n"
            + "  HIZIR_CONFIG          the configuration file; /etc/hizir/hizir.conf by default%n"
            + "  HIZIR_DB_URL          the JDBC URL of an external PostgreSQL%n"
            + "  HIZIR_MQTT_PORT       the port of the centre's own broker; 1884 by default%n"
            + "  HIZIR_MQTT_URL        an external broker, as mqtt[s]://USER:PASSWORD@HOST:PORT%n"
            + "  HIZIR_SIP_PORT        the UDP port for the telephone exchange; 5060 by default%n"
            + "  HIZIR_TIME_ZONE       for screens and protocol years; Europe/Istanbul by default%n"
            + "  HIZIR_JAVA_OPTS       options for Java, such as -Xmx1g";

    private static volatile Configuration configuration = Configuration.NONE;

    private Environment() {}

    static void use(Configuration chosen) {
        configuration = chosen;
    }

    static @Nullable String adminPassword() {
        return read("HIZIR_ADMIN_PASSWORD");
    }

    static @Nullable String databaseUrl() {
        return read("HIZIR_DB_URL");
    }

    static @Nullable Integer sipPort() {
        return readPort("HIZIR_SIP_PORT");
    }

    static @Nullable Integer mqttPort() {
        return readPort("HIZIR_MQTT_PORT");
    }

    static @Nullable BrokerAddress externalBroker() {
        String url = read("HIZIR_MQTT_URL");
        return url == null ? null : BrokerAddress.parse("HIZIR_MQTT_URL", url);
    }

    private static @Nullable Integer readPort(String name) {
        String port = read(name);
        if (port != null && (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 0xFFFF)) {
            throw new BadInputException(name + " must be between 0 and 65535, not '" + port + "'");
        }
        return port == null ? null : Integer.valueOf(port);
    }

    static ZoneId timeZone() {
        String name = requireNonNullElse(read("HIZIR_TIME_ZONE"), "Europe/Istanbul");
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new BadInputException(
                    "HIZIR_TIME_ZONE '" + name + "' is not a time zone. Give a name such as Europe/Istanbul");
        }
        return ZoneId.of(name);
    }

    private static @Nullable String read(String name) {
        return configuration
                .find(name.substring("HIZIR_".length()).toLowerCase(Locale.ROOT))
                .orElse(null);
    }
}
