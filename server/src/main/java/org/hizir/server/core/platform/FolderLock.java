package org.hizir.server.core.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hizir.base.BadInputException;

/** One process at a time runs a data folder. The system releases the lock however that process ends. */
public final class FolderLock implements AutoCloseable {
    // Closing any channel to a file drops the whole process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    public static FolderLock take(Path dataFolder) {
        return tryToTake(dataFolder)
                .orElseThrow(() -> new BadInputException("Another Hızır is already running on the data folder "
                        + dataFolder + ". Stop that one first, or choose another folder with --data"));
    }

    /** Creates the folder if need be. Empty if it is in use. */
    public static synchronized Optional<FolderLock> tryToTake(Path dataFolder) {
        try {
            Path folder = Files.createDirectories(dataFolder).toRealPath();
            if (HELD_HERE.contains(folder)) {
                return Optional.empty();
            }
            FileChannel channel =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                return Optional.empty();
            }
            HELD_HERE.add(folder);
            return Optional.of(new FolderLock(folder, channel));
        } catch (IOException e) {
            throw new BadInputException(
                    dataFolder + " cannot be the data folder. Choose a folder that you may write to, with --data", e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
            HELD_HERE.remove(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
