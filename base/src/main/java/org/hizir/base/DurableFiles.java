package org.hizir.base;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Changes to files that a power cut leaves either done or not done. */
public final class DurableFiles {
    private DurableFiles() {}

    /** Renames a file or folder once all of it is on disk, and puts the new name on disk too. */
    public static void publish(Path draft, Path target) throws IOException {
        for (Path path : listDeepestFirst(draft)) {
            if (!Files.isSymbolicLink(path)) {
                sync(path);
            }
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        sync(target.resolveSibling("."));
    }

    /** Writes a file that only its owner can read, in a folder that only its owner can enter. */
    public static void writeSecret(Path file, String secret) throws IOException {
        Path draft = Files.createTempFile(createPrivateFolder(requireNonNull(file.getParent())), "draft", null);
        publish(Files.writeString(draft, secret), file);
    }

    public static Path createPrivateFolder(Path folder) throws IOException {
        return Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Removes a file or a folder with all that is in it, if it exists. Links are removed, never followed. */
    public static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            for (Path path : listDeepestFirst(root)) {
                Files.delete(path);
            }
        }
    }

    private static List<Path> listDeepestFirst(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}
