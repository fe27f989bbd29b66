package org.hizir.maps.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.hizir.maps.features.Features;

/** A map's vector tiles. All are drawn at import, so that serving one is a look-up that needs no heap. */
public final class Tiles implements AutoCloseable {
    public static final int MAX_ZOOM = 15;

    private static final String FILE_NAME = "tiles.bin";

    private final TileArchive archive;

    private Tiles(TileArchive archive) {
        this.archive = archive;
    }

    public static void build(Features features, Path folder) {
        build(features, folder, share -> {});
    }

    /** Draws all tiles into a folder, and tells {@code progress} what share of the work is done. */
    public static void build(Features features, Path folder, DoubleConsumer progress) {
        try {
            Files.createDirectories(folder);
            try (TileArchive.Appender archive = new TileArchive.Appender(folder.resolve(FILE_NAME))) {
                new Pyramid(archive, progress).draw(Layers.listFigures(features));
                archive.finish();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Tiles open(Path folder) {
        try {
            return new Tiles(TileArchive.open(folder.resolve(FILE_NAME)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A gzipped Mapbox vector tile, or no bytes where there is nothing to draw or no such tile. */
    public byte[] get(int z, int x, int y) {
        boolean exists = z >= 0 && z <= MAX_ZOOM && x >= 0 && x < 1 << z && y >= 0 && y < 1 << z;
        return exists ? archive.get(new TileId(z, x, y)) : new byte[0];
    }

    /** The file stays mapped until the last thread lets go of this object, so a request under way is not harmed. */
    @Override
    public void close() {}
}
