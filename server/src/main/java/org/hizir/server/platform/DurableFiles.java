package org.hizir.server.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;

/** Files that appear whole or not at all, even if the power fails. */
final class DurableFiles {
    private DurableFiles() {}

    /** Puts a finished file or folder on disk, and then gives it its real name. */
    static void publish(Path finished, Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(finished)) {
            for (Path path : paths.filter(path -> !Files.isSymbolicLink(path)).toList()) {
                sync(path);
            }
        }
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
        sync(requireNonNull(target.getParent()));
    }

    static void writeSecret(Path file, String secret) throws IOException {
        Path draft = Files.createTempFile(createPrivateFolder(requireNonNull(file.getParent())), "draft", null);
        publish(Files.writeString(draft, secret), file);
    }

    static Path createPrivateFolder(Path folder) throws IOException {
        return Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }
}
