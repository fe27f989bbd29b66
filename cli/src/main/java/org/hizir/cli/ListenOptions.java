package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.server.Centre;
import org.hizir.server.core.platform.Settings;
import org.hizir.server.core.tls.Authority;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a centre listens. */
final class ListenOptions {
    @Option(names = "--port", paramLabel = "N", description = "The HTTP port; 0 picks a free one.")
    int port = 8112;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 is all of this machine's.")
    String host = "127.0.0.1";

    @Option(
            names = "--tls-port",
            paramLabel = "N",
            description = "Also serve HTTPS, which the crew's app needs, on this port.")
    @Nullable
    Integer tlsPort;

    @Option(
            names = "--tls-name",
            split = ",",
            paramLabel = "NAME",
            description =
                    "A host name or an outside address by which phones and panels reach the centre. Repeat it for more.")
    @Nullable
    List<String> tlsNames;

    @Option(names = "--nmea-port", paramLabel = "N", description = "Take NMEA over TCP on this port.")
    @Nullable
    Integer nmeaPort;

    @Option(
            names = "--mqtt-tls-port",
            paramLabel = "N",
            description = "Take MQTT over TLS on this port. The plain one is then open to this machine alone.")
    @Nullable
    Integer mqttTlsPort;

    Settings.Mqtt describeMqtt(@Nullable BrokerAddress external, @Nullable Integer plainPort) {
        if (mqttTlsPort == null) {
            return new Settings.Mqtt(external, plainPort, null);
        }
        if (external != null) {
            throw new BadInputException(
                    "--mqtt-tls-port is for the centre's own broker. For an external one, start HIZIR_MQTT_URL with mqtts://");
        }
        if (mqttTlsPort < 0 || mqttTlsPort > 0xFFFF) {
            throw new BadInputException("--mqtt-tls-port must be between 0 and 65535, not " + mqttTlsPort);
        }
        return new Settings.Mqtt(
                null, plainPort, new Settings.Tls(mqttTlsPort, requireNonNullElse(tlsNames, List.of())));
    }

    Settings.@Nullable Tls findTls() {
        if (tlsPort == null && mqttTlsPort == null && tlsNames != null) {
            throw new BadInputException("--tls-name needs --tls-port or --mqtt-tls-port");
        }
        return tlsPort == null ? null : new Settings.Tls(tlsPort, requireNonNullElse(tlsNames, List.of()));
    }

    /** Prints the ports beside the HTTP one. */
    void printOtherPorts(Centre centre, Path dataFolder) {
        centre.findTlsPort()
                .ifPresent(secure -> System.out.println(
                        "HTTPS is on port " + secure + ". Phones must trust /hizir.crt, whose SHA-256 is "
                                + Authority.open(dataFolder).getFingerprint()));
        centre.findMqttPort()
                .ifPresent(mqtt -> System.out.println(
                        "Panels reach its broker on port " + mqtt + (mqttTlsPort == null ? "" : ", by TLS")));
        centre.findNmeaPort().ifPresent(nmea -> System.out.println("NMEA over TCP is taken on port " + nmea));
    }

    /** Where a browser on this machine finds the centre. */
    URI addressOf(Centre centre) {
        String name = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        boolean bareIpv6 = name.contains(":") && !name.startsWith("[");
        return URI.create("http://" + (bareIpv6 ? "[" + name + "]" : name) + ":" + centre.port());
    }
}
