package org.hizir.server.core.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the product into a data folder. */
final class PostgresPrograms {
    record Result(boolean succeeded, String output) {}

    private final Path home;
    private final boolean asRoot;

    private PostgresPrograms(Path home, boolean asRoot) {
        this.home = home;
        this.asRoot = asRoot;
    }

    static PostgresPrograms installIn(Path folder) throws IOException {
        Resource[] archives = new PathMatchingResourcePatternResolver().getResources("classpath*:postgres-*.txz");
        if (archives.length == 0) {
            throw new BadInputException("This build has no PostgreSQL. Name an external one in HIZIR_DB_URL");
        }
        byte[] archive = archives[0].getContentAsByteArray();
        CRC32 checksum = new CRC32();
        checksum.update(archive);
        Path home = folder.resolve("programs-" + Long.toHexString(checksum.getValue()));
        if (!Files.isDirectory(home)) {
            Path unfinished = folder.resolve("unpacking");
            DurableFiles.deleteTree(unfinished);
            unpack(archive, unfinished);
            DurableFiles.publish(unfinished, home);
        }
        return new PostgresPrograms(home, "root".equals(System.getProperty("user.name")));
    }

    private static void unpack(byte[] archive, Path folder) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(folder);
                Files.createDirectories(entry.isDirectory() ? file : requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }

    Result run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (asRoot) {
            // PostgreSQL refuses to run as root. In a user namespace of its own it has no privileges.
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        // The host's locale and PG* variables must not shape the database, nor our secrets reach it.
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        boolean succeeded = process.onExit().join().exitValue() == 0;
        if (!succeeded && output.startsWith("unshare:")) {
            throw new BadInputException("The embedded PostgreSQL cannot run as root on this machine (" + output
                    + "). Run Hızır as an ordinary user");
        }
        return new Result(succeeded, output);
    }
}
