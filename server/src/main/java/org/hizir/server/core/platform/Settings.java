package org.hizir.server.core.platform;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.hizir.telemetry.mqtt.BrokerAddress;
import org.jspecify.annotations.Nullable;

/**
 * How a centre is to run.
 *
 * @param sipPort the UDP port for the telephone exchange; 0 picks a free one, and null the usual one if it is free
 * @param nmeaPort the TCP port for vehicles that send NMEA, or null for none
 * @param tls null for plain HTTP alone
 * @param proxies the addresses, beside this machine's own, that are believed about whom they forward
 * @param backups null for none on schedule
 * @param databaseUrl the JDBC URL of an external PostgreSQL, or null for the embedded one
 * @param demoSpeed how many times faster than life the clock runs, or null in a real centre
 */
public record Settings(
        Path dataFolder,
        String host,
        int port,
        @Nullable Integer sipPort,
        @Nullable Integer nmeaPort,
        @Nullable Tls tls,
        Mqtt mqtt,
        List<String> proxies,
        @Nullable Backups backups,
        @Nullable String databaseUrl,
        ZoneId timeZone,
        Clock clock,
        @Nullable Double demoSpeed) {

    /** {@code names} are those by which phones reach the centre, beyond this machine's own name and addresses. */
    public record Tls(int port, List<String> names) {}

    /**
     * Which broker the centre uses.
     *
     * @param external null for the embedded broker, which the rest is about
     * @param port 0 picks a free one, and null the usual one if it is free
     * @param tls with it, the plain port is open to this machine alone
     */
    public record Mqtt(
            @Nullable BrokerAddress external,
            @Nullable Integer port,
            @Nullable Tls tls) {}

    public record Backups(Path folder, int everyHours, int kept) {}

    public boolean isDemo() {
        return demoSpeed != null;
    }

    /** How much of the centre's time passes in a span of real time. A demo's fast clock must not shorten a person's time limits. */
    public Duration inRealTime(Duration span) {
        return demoSpeed == null ? span : Duration.ofMillis(Math.round(span.toMillis() * demoSpeed));
    }
}
