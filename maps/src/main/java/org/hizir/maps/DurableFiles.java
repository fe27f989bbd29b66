package org.hizir.maps;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Changes to files that a power cut leaves either done or not done. */
final class DurableFiles {
    private DurableFiles() {}

    /** Renames a file or folder once all of it is on disk, and puts the new name on disk too. */
    static void publish(Path draft, Path target) throws IOException {
        for (Path path : listDeepestFirst(draft)) {
            sync(path);
        }
        Files.move(draft, target, ATOMIC_MOVE);
        sync(target.resolveSibling("."));
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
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
