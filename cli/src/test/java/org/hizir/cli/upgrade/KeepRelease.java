package org.hizir.cli.upgrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hizir.base.DurableFiles;

/** What {@code scripts/keep-release} runs: fills a centre of a release, asks it everything, backs it up and packs it. */
public final class KeepRelease {
    private static final Pattern PORTS =
            Pattern.compile("(?s)ready at \\S+:(\\d+).*SIP on UDP port (\\d+).*broker on port (\\d+)\\s");
    private static final int ATTEMPTS = 3;

    private final String launcher;
    private final Path work;
    private final Path kept;
    private final Path data;

    private KeepRelease(String launcher, Path work) throws IOException {
        this.launcher = launcher;
        this.work = work;
        kept = Files.createDirectory(work.resolve("kept"));
        data = kept.resolve(KeptRelease.DATA);
        Files.createFile(work.resolve("hizir.conf"));
    }

    /** Takes the launcher, a folder to work in, and the folder of all kept releases. */
    public static void main(String[] arguments) throws IOException, SQLException {
        try {
            new KeepRelease(arguments[0], Path.of(arguments[1])).keepIn(Path.of(arguments[2]));
        } catch (IllegalStateException e) {
            System.err.println("Nothing was kept. " + e.getMessage());
            System.exit(1);
        }
        System.exit(0);
    }

    private void keepIn(Path releases) throws IOException, SQLException {
        String version = run("--version").strip().replaceFirst("(?s).*\\s", "");
        KeptRelease release = new KeptRelease(releases.resolve(version));
        if (Files.exists(release.folder())) {
            throw new IllegalStateException(release.folder() + " exists, and what a release stored is never replaced");
        }
        System.out.println("Filling a centre of release " + version + "...");
        Path map = Files.writeString(work.resolve("made-up-village.osm"), MadeUpCentre.MAP);
        run("map", "import", map.toString(), "--data", data.toString());

        Path log = work.resolve("serve.log");
        Process server = start(
                log, "serve", "--port", "0", "--tls-port", "0", "--tls-name", "hizir.test", "--data", data.toString());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
        Matcher ports = awaitPorts(server, log);
        try (MadeUpCentre centre = new MadeUpCentre(
                Integer.parseInt(ports.group(1)), Integer.parseInt(ports.group(2)), Integer.parseInt(ports.group(3)))) {
            centre.fill();
            // The second backup then has a row in the table of backups.
            backUp();
            requireRowsInEveryTable();
            Recording recording = record(centre.admin());
            KeptRelease.Notes notes = centre.describeAt(recording.time());
            String lastLog = switchWriteAheadLog();
            stop(server);
            removeWhatIsNotData(lastLog);
            release.write(kept, notes, recording.answers());
            System.out.println("Kept " + recording.answers().size() + " answers and the data in " + release.folder());
        }
    }

    private record Recording(Instant time, List<Answer> answers) {}

    /** Answers that are the same before and after the backup hold for it, and for the moment between. */
    private Recording record(Client centre) throws IOException {
        List<String> changes = List.of();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<Answer> answers = new Questions(centre, now()).askAll();
            Instant time = now();
            backUp();
            changes = answers.stream()
                    .flatMap(answer -> answer.listLosses(centre).stream())
                    .toList();
            if (changes.isEmpty()) {
                return new Recording(time, answers);
            }
        }
        throw new IllegalStateException(
                "These answers keep changing. Let them settle, or drop the fields in Questions:\n"
                        + String.join("\n", changes));
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }

    private void backUp() throws IOException {
        run("backup", kept.resolve(KeptRelease.BACKUP).toString(), "--data", data.toString());
    }

    private void requireRowsInEveryTable() throws IOException, SQLException {
        List<String> empty = new ArrayList<>();
        for (String table : query("""
                select oid::regclass from pg_class
                where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p') and not relispartition
                order by relname""")) {
            if (query("select 1 from " + table + " limit 1").isEmpty()) {
                empty.add(table);
            }
        }
        if (!empty.isEmpty()) {
            throw new IllegalStateException("These tables have no rows. Fill them in MadeUpCentre: " + empty);
        }
    }

    /** Moves on to an empty file of PostgreSQL's log, and gives its name. After a clean stop, the earlier ones are spare. */
    private String switchWriteAheadLog() throws IOException, SQLException {
        query("select pg_switch_wal()");
        return query("select pg_walfile_name(pg_current_wal_insert_lsn())").get(0);
    }

    /** PostgreSQL's programs, which each release unpacks, its spare log files, and what tells of this machine. */
    private void removeWhatIsNotData(String lastLog) throws IOException {
        Path database = data.resolve("database");
        if (Files.exists(database.resolve("cluster/postmaster.pid"))) {
            throw new IllegalStateException("The release did not stop its database");
        }
        try (Stream<Path> beside = Files.list(database);
                Stream<Path> logs = Files.list(database.resolve("cluster/pg_wal"))) {
            for (Path spare : Stream.concat(
                            beside.filter(file -> !file.endsWith("cluster")),
                            logs.filter(file -> Files.isRegularFile(file) && !file.endsWith(lastLog)))
                    .toList()) {
                DurableFiles.deleteTree(spare);
            }
        }
        Files.deleteIfExists(database.resolve("cluster/postmaster.opts"));
    }

    private List<String> query(String sql) throws IOException, SQLException {
        String port = Files.readAllLines(data.resolve("database/cluster/postmaster.pid"))
                .get(3);
        String password = Files.readString(data.resolve("keys/database-password"));
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port.strip() + "/postgres", "hizir", password.strip());
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private String run(String... arguments) throws IOException {
        Path log = work.resolve("command.log");
        if (start(log, arguments).onExit().join().exitValue() != 0) {
            throw new IllegalStateException("hizir " + arguments[0] + " failed: " + Files.readString(log));
        }
        return Files.readString(log);
    }

    private Process start(Path log, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // A real centre on this machine must lend it neither its database nor its ports.
        builder.environment().keySet().removeIf(name -> name.startsWith("HIZIR_"));
        builder.environment()
                .putAll(Map.of(
                        "HIZIR_CONFIG", work.resolve("hizir.conf").toString(),
                        "HIZIR_ADMIN_PASSWORD", MadeUpCentre.FIRST_PASSWORD,
                        "TZ", "UTC",
                        "HIZIR_MQTT_PORT", "0",
                        "HIZIR_SIP_PORT", "0",
                        "HIZIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
        return builder.start();
    }

    private static Matcher awaitPorts(Process server, Path log) throws IOException {
        Instant end = Instant.now().plus(Duration.ofMinutes(5));
        while (server.isAlive() && Instant.now().isBefore(end)) {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            Matcher ports = PORTS.matcher(Files.readString(log));
            if (ports.find()) {
                return ports;
            }
        }
        throw new IllegalStateException("The centre did not start: " + Files.readString(log));
    }

    private static void stop(Process server) {
        server.destroy();
        server.onExit().join();
    }
}
