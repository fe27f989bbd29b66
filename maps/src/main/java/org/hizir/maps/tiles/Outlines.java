package org.hizir.maps.tiles;

import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.MvtReader;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.TagKeyValueMapConverter;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.model.JtsLayer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.hizir.base.Bounds;
import org.hizir.base.Point;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads roads and place names back out of the tiles, for a map on paper. */
public final class Outlines {
    /** A page shows about this many tiles across. */
    private static final double TILES_ACROSS = 3;

    private static final int MOST_DETAILED_ZOOM = 14;

    /** {@code name} is empty if it has none. A place is a line of one point. */
    public record Outline(List<Point> line, String name) {}

    private Outlines() {}

    /** The things of one layer, such as {@code roads} or {@code places}, in as much detail as a page of this box has room for. */
    public static List<Outline> list(Tiles tiles, String layer, Bounds box) {
        double share = Math.max(
                TileId.WORLD.across(box.east()) - TileId.WORLD.across(box.west()),
                TileId.WORLD.down(box.south()) - TileId.WORLD.down(box.north()));
        int zoom = (int) Math.max(0, Math.min(MOST_DETAILED_ZOOM, Math.log(TILES_ACROSS / share) / Math.log(2)));
        TileId origin = new TileId(zoom, 0, 0);
        List<Outline> outlines = new ArrayList<>();
        for (int x = (int) origin.across(box.west()); x <= origin.across(box.east()); x++) {
            for (int y = (int) origin.down(box.north()); y <= origin.down(box.south()); y++) {
                outlines.addAll(read(new TileId(zoom, x, y), tiles.get(zoom, x, y), layer));
            }
        }
        return outlines;
    }

    private static List<Outline> read(TileId tile, byte[] gzipped, String name) {
        if (gzipped.length == 0) {
            return List.of();
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzipped))) {
            JtsLayer layer = MvtReader.loadMvt(
                            in, new GeometryFactory(), new TagKeyValueMapConverter(), MvtReader.RING_CLASSIFIER_V2_1)
                    .getLayer(name);
            return layer == null
                    ? List.of()
                    : layer.getGeometries().stream()
                            .flatMap(figure -> toOutlines(figure, tile, layer.getExtent()))
                            .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Outline> toOutlines(Geometry figure, TileId tile, int extent) {
        String name = figure.getUserData() instanceof Map<?, ?> properties
                ? Objects.toString(properties.get("name"), "")
                : "";
        return IntStream.range(0, figure.getNumGeometries())
                .mapToObj(part -> new Outline(
                        Stream.of(figure.getGeometryN(part).getCoordinates())
                                .map(at -> tile.pointAt(at.x / extent, at.y / extent))
                                .toList(),
                        name));
    }
}
