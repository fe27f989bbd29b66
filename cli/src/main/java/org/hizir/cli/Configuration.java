package org.hizir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.table.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The one configuration file. A variable overrides it, and an option overrides both. */
final class Configuration {
    static final String VARIABLE = "HIZIR_CONFIG";
    static final Configuration NONE = new Configuration(Map.of());
    private static final Path USUAL = Path.of("/etc/hizir/hizir.conf");

    /** A key's variable is HIZIR_ and the key in capitals. Those up to {@code proxy} are options of {@code serve} too. */
    static final List<String> KEYS = List.of(
            "data",
            "host",
            "port",
            "tls_port",
            "tls_name",
            "nmea_port",
            "mqtt_tls_port",
            "backup_folder",
            "backup_hours",
            "backups_kept",
            "proxy",
            "admin_password",
            "db_url",
            "mqtt_port",
            "mqtt_url",
            "sip_port",
            "time_zone");

    private final Map<String, String> values;

    private Configuration(Map<String, String> values) {
        this.values = values;
    }

    static Configuration load(PrintWriter err) {
        String named = requireNonNullElse(System.getenv(VARIABLE), "");
        if (!named.isEmpty()) {
            return read(Path.of(named));
        }
        if (Files.isReadable(USUAL)) {
            return read(USUAL);
        }
        // Not an error, as a planner on the same machine needs none of the centre's secrets.
        if (Files.exists(USUAL)) {
            err.println("hizir: " + USUAL + " is not used, as this account may not read it");
        }
        return NONE;
    }

    /** Lines of {@code key = value}. A value is never quoted in an error, as it may be a password. */
    static Configuration read(Path file) {
        List<String> lines = new String(TableReader.readBytes(file), UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        Map<String, String> values = new HashMap<>();
        for (int n = 0; n < lines.size(); n++) {
            String[] parts = lines.get(n).split("\\s*=\\s*", 2);
            String where = file + ", line " + (n + 1) + ": ";
            if (lines.get(n).isEmpty() || lines.get(n).startsWith("#")) {
                continue;
            }
            if (parts.length < 2 || !parts[0].matches("[\\w.-]+")) {
                throw new BadInputException(where + "write it as key = value");
            }
            if (!KEYS.contains(parts[0])) {
                throw new BadInputException(
                        where + "'" + parts[0] + "' is not a setting. They are " + String.join(", ", KEYS));
            }
            if (values.put(parts[0], parts[1]) != null) {
                throw new BadInputException(where + parts[0] + " is set twice. Keep one");
            }
        }
        return new Configuration(values);
    }

    /** An empty value counts as not set. */
    Optional<String> find(String key) {
        return Stream.of(System.getenv("HIZIR_" + key.toUpperCase(Locale.ROOT)), values.get(key))
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
    }

    /** The configured default for an option of {@code serve}, or for the centre's folder wherever a command takes it. */
    @Nullable
    String findDefault(CommandLine.Model.ArgSpec argument) {
        if (argument instanceof CommandLine.Model.OptionSpec option
                && (option.command().name().equals("serve") || isCentreFolder(option))) {
            return find(option.longestName().substring(2).replace('-', '_'))
                    .filter(value -> !option.usageHelp() && !option.versionHelp())
                    .orElse(null);
        }
        return null;
    }

    private static boolean isCentreFolder(CommandLine.Model.OptionSpec option) {
        return option.userObject() instanceof Field field && field.getDeclaringClass() == DataOption.class;
    }
}
