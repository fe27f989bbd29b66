package org.hizir.server.platform;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * How a centre is to run.
 *
 * @param databaseUrl the JDBC URL of an external PostgreSQL, or null for the embedded one
 * @param demoSpeed how many times faster than life the clock runs, or null in a real centre
 */
public record Settings(
        Path dataFolder,
        String host,
        int port,
        @Nullable String databaseUrl,
        ZoneId timeZone,
        Clock clock,
        @Nullable Double demoSpeed) {

    public boolean isDemo() {
        return demoSpeed != null;
    }
}
