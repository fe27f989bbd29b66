package org.hizir.maps.tiles;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Draws every tile. Each takes its figures from its parent's, so the work grows with the map and not its frame. */
final class Pyramid {
    private final TileArchive.Appender archive;
    private final DoubleConsumer progress;
    private double shareDone;

    Pyramid(TileArchive.Appender archive, DoubleConsumer progress) {
        this.archive = archive;
        this.progress = progress;
    }

    void draw(List<Figure> figures) throws IOException {
        draw(TileId.WORLD, clip(TileId.WORLD, figures), 1);
    }

    /** @param share of all the work, that falls on this tile and those below it */
    private void draw(TileId tile, List<Figure> figures, double share) throws IOException {
        if (figures.isEmpty()) {
            return;
        }
        archive.add(tile, new TileEncoder(tile).encode(figures));
        if (tile.z() == Tiles.MAX_ZOOM) {
            shareDone += share;
            progress.accept(shareDone);
            return;
        }
        List<TileId> children = tile.listChildren();
        List<List<Figure>> parts =
                children.stream().map(child -> clip(child, figures)).toList();
        int total = parts.stream().mapToInt(List::size).sum();
        for (int i = 0; i < children.size(); i++) {
            draw(children.get(i), parts.get(i), share * parts.get(i).size() / Math.max(1, total));
        }
    }

    private static List<Figure> clip(TileId tile, List<Figure> figures) {
        return new Clipper(tile.boundsWithMargin()).clip(figures);
    }
}
