package org.hizir.server.core.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The PostgreSQL in a data folder: created on first use, recovered after a crash, and started again if it dies. The
 * caller holds the folder's lock.
 */
final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[\"$`\\\\\\n]");
    private static final String SETTINGS = String.join(
            " -c ",
            "-c listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "timezone=UTC",
            "log_timezone=UTC",
            "log_checkpoints=off",
            // Statements and their details can hold patients' data.
            "log_min_error_statement=panic",
            "log_error_verbosity=terse");

    private final PostgresFolder folder;
    private final PostgresPrograms programs;
    private final int port;
    private final String url;
    private boolean closed;

    private EmbeddedPostgres(PostgresFolder folder) throws IOException {
        this.folder = folder;
        programs = PostgresPrograms.installIn(DurableFiles.createPrivateFolder(folder.root()));
        if (!Files.exists(folder.cluster())) {
            create();
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        url = folder.getUrl(port);
    }

    static EmbeddedPostgres start(Path dataFolder) throws IOException {
        PostgresFolder folder = PostgresFolder.in(dataFolder);
        if (SHELL_SYNTAX.matcher(folder.root().toString()).find()) {
            // initdb and pg_ctl hand their paths to a shell.
            throw new BadInputException(
                    "PostgreSQL cannot work in " + dataFolder + ". Choose a folder without \", $, ` or \\ in its path");
        }
        EmbeddedPostgres postgres = new EmbeddedPostgres(folder);
        postgres.launch();
        return postgres;
    }

    String url() {
        return url;
    }

    private void create() throws IOException {
        Path unfinished = folder.root().resolve("creating");
        if (Files.exists(folder.passwordFile()) && !Files.exists(unfinished)) {
            throw new BadInputException(
                    "This centre had a database, and " + folder.cluster() + " is gone. Put it back, or"
                            + " mount its disk; nothing was changed. To start an empty centre, choose a new folder with --data");
        }
        // In this order, a crash at any point leaves what the next start takes for an unfinished first one.
        Files.deleteIfExists(folder.passwordFile());
        DurableFiles.deleteTree(unfinished);
        DurableFiles.createPrivateFolder(unfinished);
        DurableFiles.writeSecret(folder.passwordFile(), Secrets.generate());
        PostgresPrograms.Result result = programs.run(
                "initdb",
                "--pgdata=" + unfinished,
                "--username=hizir",
                "--pwfile=" + folder.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums",
                "--no-sync");
        if (!result.succeeded()) {
            throw new BadInputException(
                    "The database could not be created in " + folder.root() + ": " + result.output());
        }
        DurableFiles.publish(unfinished, folder.cluster());
    }

    private void launch() throws IOException {
        stopLeftovers();
        long logStart = Files.exists(folder.log()) ? Files.size(folder.log()) : 0;
        PostgresPrograms.Result result =
                control("start", "--log=" + folder.log(), "--options=" + SETTINGS + " -p " + port);
        if (!result.succeeded()) {
            throw new BadInputException("The database in " + folder.cluster() + " does not start. Nothing was deleted."
                    + " Mend the cause below, or put back a copy of the data folder.\n" + result.output() + "\n"
                    + readLogFrom(logStart));
        }
    }

    /** Ends what a killed centre or a killed database left running. */
    private void stopLeftovers() throws IOException {
        if (folder.isRunning()) {
            control("stop", "--mode=fast");
        }
        folder.killProcesses();
        // PostgreSQL clears a dead process's pid file itself, but not one that is cut off or whose number is in use
        // again.
        boolean cutOff = Files.exists(folder.pidFile()) && folder.findPort().isEmpty();
        boolean reused = folder.findNamedProcess()
                .filter(process -> !process.info().command().orElse("").endsWith("/postgres"))
                .isPresent();
        if (cutOff || reused) {
            Files.move(folder.pidFile(), folder.root().resolve("stale.pid"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private PostgresPrograms.Result control(String... arguments) throws IOException {
        // Replaying the log after a crash takes as long as it takes.
        Stream<String> common = Stream.of("--pgdata=" + folder.cluster(), "--wait", "--timeout=3600", "--silent");
        return programs.run(
                "pg_ctl", Stream.concat(common, Stream.of(arguments)).toArray(String[]::new));
    }

    private String readLogFrom(long offset) throws IOException {
        if (!Files.exists(folder.log())) {
            return "";
        }
        try (InputStream log = Files.newInputStream(folder.log())) {
            log.skipNBytes(offset);
            return new String(log.readNBytes(2000), UTF_8).strip();
        }
    }

    synchronized void restartIfDead() {
        if (closed || folder.isRunning()) {
            return;
        }
        LOG.warn("The database has stopped; starting it again");
        try {
            launch();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            control("stop", "--mode=fast");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
