package org.hizir.maps;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.maps.ProgressMeter.Step;
import org.hizir.maps.drawing.DrawingOptions;
import org.hizir.maps.drawing.DrawingReport;
import org.hizir.maps.drawing.RoadDrawing;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The map of a data folder. An import builds a new version beside the one in use and then switches a pointer, so
 * however it ends, readers see a whole map.
 *
 * <pre>
 * map/current         the version in use
 * map/versions/ID/    that version, and the one before it
 * map/draft/          an import under way, or what a killed one left
 * map/lock            held while importing
 * </pre>
 */
public final class MapStore {
    private static final Logger LOG = LoggerFactory.getLogger(MapStore.class);

    /** A file lock belongs to the whole process, so the threads of one process take turns here first. */
    private static final Object THREADS = new Object();

    private interface FileWork<T> {
        T run() throws IOException;
    }

    private interface SourceWriter {
        void writeTo(Path source) throws IOException;
    }

    public record ImportedDrawing(MapSummary summary, DrawingReport report) {}

    private final Path root;

    public MapStore(Path dataFolder) {
        root = dataFolder.resolve("map");
    }

    /** Makes an OpenStreetMap file the map in use, or throws {@link BadInputException} and changes nothing. */
    public MapSummary importFile(Path file, Consumer<Progress> progress) {
        if (RoadDrawing.isDrawing(file)) {
            throw new BadInputException(file + " is a CAD drawing. Import it with 'hizir map import'");
        }
        return importSource(file, copyOf(file), new ProgressMeter(progress));
    }

    /** Makes a DXF drawing the map in use, or throws {@link BadInputException} and changes nothing. */
    public ImportedDrawing importDrawing(Path file, DrawingOptions options, Consumer<Progress> progress) {
        ProgressMeter meter = new ProgressMeter(progress);
        RoadDrawing drawing;
        try (InputStream in = openInput(file)) {
            drawing = RoadDrawing.read(in, file.toString(), options, meter.start(Step.DRAWING));
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
        meter.finish(Step.DRAWING);
        return new ImportedDrawing(importSource(file, drawing::writeOsm, meter), drawing.getReport());
    }

    /** The copy is what gets read, as the original may be a download that is still growing. */
    private static SourceWriter copyOf(Path file) {
        return source -> {
            try (InputStream in = openInput(file)) {
                Files.copy(in, source);
            }
        };
    }

    private static InputStream openInput(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Give the .osm.pbf, .osm or .dxf file itself");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw cannotRead(file, e);
        }
    }

    private static BadInputException cannotRead(Path file, IOException cause) {
        return new BadInputException(file + " cannot be read. Check that the file exists and is yours to open", cause);
    }

    private MapSummary importSource(Path file, SourceWriter source, ProgressMeter meter) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.osm)?(\\.pbf|\\.xml|\\.dxf)?$", "");
        try {
            return exclusively(meter, () -> install(file, source, name, meter));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    file + " was not imported: " + root + " cannot be written (" + e
                            + "). Check the folder's permissions and the free space",
                    e);
        }
    }

    /** The version in use. Cheap enough to ask every second. */
    public Optional<String> findVersion() {
        try {
            return Optional.of(Files.readString(root.resolve("current")).strip());
        } catch (NoSuchFileException noMapYet) {
            return Optional.empty();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** What the map in use is, without opening or rebuilding it. */
    public Optional<MapSummary> findSummary() {
        try {
            Optional<String> version = findVersion();
            return version.isEmpty()
                    ? Optional.empty()
                    : Optional.of(folder(version.get()).getSummary());
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    /** Opens the map in use, first rebuilding it from its source if another release stored it differently. */
    public Optional<CityMap> open() {
        for (Optional<String> version = findVersion(); version.isPresent(); version = findVersion()) {
            MapFolder folder = folder(version.get());
            try {
                if (folder.hasCurrentFormat()) {
                    return Optional.of(folder.open());
                }
                rebuild(version.get());
            } catch (IOException | RuntimeException e) {
                // Imports that ran meanwhile may have removed this version, and then there is a newer one.
                if (findVersion().equals(version)) {
                    throw unreadable(e);
                }
            }
        }
        return Optional.empty();
    }

    private void rebuild(String version) throws IOException {
        MapFolder old = folder(version);
        LOG.info("Rebuilding the map for this release");
        ProgressMeter meter = new ProgressMeter(progress -> {});
        exclusively(
                meter,
                () -> findVersion().equals(Optional.of(version))
                        ? Optional.of(install(old.getSource(), copyOf(old.getSource()), old.getName(), meter))
                        : Optional.empty());
    }

    private <T> T exclusively(ProgressMeter meter, FileWork<T> work) throws IOException {
        Files.createDirectories(root.resolve("versions"));
        synchronized (THREADS) {
            // Closing the channel releases the lock, and so does the death of the process.
            try (FileChannel lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE)) {
                if (lock.tryLock() == null) {
                    meter.start(Step.WAITING);
                    lock.lock();
                    meter.finish(Step.WAITING);
                }
                return work.run();
            }
        }
    }

    private MapSummary install(Path file, SourceWriter source, String name, ProgressMeter meter) throws IOException {
        Path draft = root.resolve("draft");
        String version = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        String before = findVersion().orElse(version);
        DurableFiles.deleteTree(draft);
        try {
            MapFolder folder = new MapFolder(Files.createDirectory(draft));
            source.writeTo(folder.getSource());
            MapSummary summary = folder.build(file.toString(), name, version, meter);
            meter.start(Step.SAVING);
            DurableFiles.publish(draft, folder(version).path());
            DurableFiles.publish(Files.writeString(draft, version + "\n"), root.resolve("current"));
            removeVersionsExcept(List.of(version, before));
            meter.finish(Step.SAVING);
            return summary;
        } finally {
            DurableFiles.deleteTree(draft);
        }
    }

    /** The version before stays, for a running centre that has not yet noticed the new one. */
    private void removeVersionsExcept(List<String> kept) {
        try (Stream<Path> versions = Files.list(root.resolve("versions"))) {
            for (Path version : versions.toList()) {
                if (!kept.contains(String.valueOf(version.getFileName()))) {
                    DurableFiles.deleteTree(version);
                }
            }
        } catch (IOException e) {
            LOG.warn("An old map could not be removed, and the next import will try again: {}", e.toString());
        }
    }

    private MapFolder folder(String version) {
        return new MapFolder(root.resolve("versions").resolve(version));
    }

    private BadInputException unreadable(Exception cause) {
        return new BadInputException(
                "The map in " + root + " cannot be read (" + cause + "). Import it again with 'hizir map import'",
                cause);
    }
}
