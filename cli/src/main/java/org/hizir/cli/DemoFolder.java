package org.hizir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.FolderLock;

/** Keeps made-up and real data apart. A demo's folder is marked, and each demo starts it afresh. */
final class DemoFolder {
    private static final String MARK = "MADE-UP-DATA.txt";
    private static final Set<String> KEPT = Set.of(MARK, "lock", "database", "keys");

    private DemoFolder() {}

    static void refuseAsReal(Path folder) {
        if (Files.exists(folder.resolve(MARK))) {
            throw new BadInputException(folder
                    + " holds a demo's made-up data, which the next demo erases. Choose another folder with --data");
        }
    }

    /** Empties the folder of an earlier demo, or marks a new one, and fills it while no other demo can. */
    static <T> T prepare(Path folder, Supplier<T> fill) {
        try {
            if (!Files.exists(folder.resolve(MARK)) && !list(folder).isEmpty()) {
                throw new BadInputException(
                        folder + " is not empty and may hold a real centre's data, which the demo never touches."
                                + " Leave out --data, or name a new folder");
            }
            try (FolderLock lock = FolderLock.take(folder)) {
                Files.writeString(
                        folder.resolve(MARK),
                        "Everything in this folder is made up. 'hizir demo' erases it at each start.\n");
                for (Path path : list(folder)) {
                    if (!KEPT.contains(path.getFileName().toString())) {
                        DurableFiles.deleteTree(path);
                    }
                }
                Database.eraseIn(folder);
                return fill.get();
            }
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be prepared for the demo: " + e, e);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.toList();
        }
    }
}
