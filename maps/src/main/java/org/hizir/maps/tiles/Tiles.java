package org.hizir.maps.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        try {
            Files.createDirectories(folder);
            try (TileArchive.Appender archive = new TileArchive.Appender(folder.resolve(FILE_NAME))) {
                draw(TileId.WORLD, Layers.listFigures(features), archive);
                archive.finish();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Each tile takes its figures from its parent's, so the work grows with the map and not with its frame. */
    private static void draw(TileId tile, List<Figure> around, TileArchive.Appender archive) throws IOException {
        List<Figure> figures = new Clipper(tile.boundsWithMargin()).clip(around);
        if (figures.isEmpty()) {
            return;
        }
        archive.add(tile, new TileEncoder(tile).encode(figures));
        if (tile.z() < MAX_ZOOM) {
            for (TileId child : tile.listChildren()) {
                draw(child, figures, archive);
            }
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
