package org.hizir.server.core.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.hizir.base.BadInputException;

/** The embedded database's files in a data folder, and the processes that work on them. */
record PostgresFolder(Path root, Path passwordFile) {
    private static final int PID_LINE = 0;
    private static final int PORT_LINE = 3;

    static PostgresFolder in(Path dataFolder) throws IOException {
        Path data = dataFolder.toRealPath();
        Path root = data.resolve("database");
        // It may be a link to another disk, and processes report real paths.
        return new PostgresFolder(
                Files.exists(root) ? root.toRealPath() : root, data.resolve("keys/database-password"));
    }

    Path cluster() {
        return root().resolve("cluster");
    }

    Path log() {
        return root().resolve("postgresql.log");
    }

    Path pidFile() {
        return cluster().resolve("postmaster.pid");
    }

    String getUrl(int port) throws IOException {
        if (!Files.exists(passwordFile())) {
            throw new BadInputException("The database's password file " + passwordFile()
                    + " is missing. Put it back from a copy of the data folder; nothing was changed");
        }
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=hizir&password="
                + Files.readString(passwordFile()).strip();
    }

    Optional<Integer> findPort() {
        return findNumberInPidFile(PORT_LINE);
    }

    /** The process that the pid file names. After a crash or a reboot it may be anybody's. */
    Optional<ProcessHandle> findNamedProcess() {
        return findNumberInPidFile(PID_LINE).flatMap(ProcessHandle::of);
    }

    boolean isRunning() {
        return findNamedProcess().filter(this::isOurs).isPresent();
    }

    void killProcesses() {
        for (List<ProcessHandle> left = listProcesses(); !left.isEmpty(); left = listProcesses()) {
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    private List<ProcessHandle> listProcesses() {
        return ProcessHandle.allProcesses().filter(this::isOurs).toList();
    }

    /** Each data folder has its own copy of the programs, so a process's program tells whose it is. */
    private boolean isOurs(ProcessHandle process) {
        return process.info()
                .command()
                .filter(command ->
                        command.startsWith(root().resolve("programs-").toString()))
                .isPresent();
    }

    private Optional<Integer> findNumberInPidFile(int line) {
        try {
            return Optional.of(
                    Integer.valueOf(Files.readAllLines(pidFile()).get(line).strip()));
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException missingOrUnfinished) {
            return Optional.empty();
        }
    }
}
