package org.hizir.maps.tiles;

import io.github.sebasbaumh.mapbox.vectortile.VectorTile;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.JtsAdapter;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.UserDataKeyValueMapConverter;
import io.github.sebasbaumh.mapbox.vectortile.build.MvtLayerParams;
import io.github.sebasbaumh.mapbox.vectortile.build.MvtLayerProps;
import io.github.sebasbaumh.mapbox.vectortile.util.MvtUtil;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.hizir.maps.features.LineJoiner;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Writes the figures of one tile as a gzipped Mapbox vector tile. */
final class TileEncoder {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final MvtLayerParams GRID = MvtLayerParams.DEFAULT;
    /** Below this zoom no name fits along a road and no arrow is drawn. */
    private static final int FIRST_DETAILED_ZOOM = 12;
    /** Half a pixel, on a tile of 512 pixels and 4,096 units. */
    private static final double TOLERANCE_UNITS = 4;
    /** The last zoom is also shown enlarged. */
    private static final double LAST_TOLERANCE_UNITS = 0.5;

    private final TileId tile;

    TileEncoder(TileId tile) {
        this.tile = tile;
    }

    /** Gives no bytes if nothing shows at this zoom. */
    byte[] encode(List<Figure> figures) throws IOException {
        Map<String, Map<Map<String, Object>, List<Geometry>>> layers = new TreeMap<>();
        for (Figure figure : figures) {
            if (figure.minZoom() <= tile.z()) {
                layers.computeIfAbsent(figure.layer(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(propertiesOf(figure), properties -> new ArrayList<>())
                        .add(figure.geometry());
            }
        }
        List<VectorTile.Tile.Layer> drawn = layers.entrySet().stream()
                .map(layer -> encodeLayer(layer.getKey(), layer.getValue()))
                .filter(layer -> layer.getFeaturesCount() > 0)
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (!drawn.isEmpty()) {
            try (OutputStream gzip = new GZIPOutputStream(bytes)) {
                VectorTile.Tile.newBuilder().addAllLayers(drawn).build().writeTo(gzip);
            }
        }
        return bytes.toByteArray();
    }

    private Map<String, Object> propertiesOf(Figure figure) {
        if (tile.z() >= FIRST_DETAILED_ZOOM || !figure.layer().equals("roads")) {
            return figure.properties();
        }
        Map<String, Object> plain = new TreeMap<>(figure.properties());
        plain.keySet().retainAll(Set.of("class", "link"));
        return plain;
    }

    private VectorTile.Tile.Layer encodeLayer(String name, Map<Map<String, Object>, List<Geometry>> groups) {
        VectorTile.Tile.Layer.Builder layer = MvtUtil.newLayerBuilder(name, GRID);
        MvtLayerProps dictionary = new MvtLayerProps();
        groups.forEach((properties, geometries) -> {
            List<Geometry> features = listFeatures(geometries, properties.containsKey("oneway"));
            features.forEach(feature -> feature.setUserData(properties));
            JtsAdapter.addFeatures(layer, features, dictionary, new UserDataKeyValueMapConverter());
        });
        MvtUtil.writeProps(layer, dictionary);
        return layer.build();
    }

    /** Lines with the same properties become one feature, which saves repeating them. */
    private List<Geometry> listFeatures(List<Geometry> geometries, boolean oneway) {
        if (!(geometries.get(0) instanceof LineString)) {
            return geometries.stream().map(this::project).toList();
        }
        List<LineString> lines = geometries.stream().map(LineString.class::cast).toList();
        // Where the detail is gone, lines that it kept apart can be joined as well.
        List<LineString> joined = tile.z() < FIRST_DETAILED_ZOOM && !oneway ? LineJoiner.join(lines) : lines;
        return List.of(GEOMETRY.createMultiLineString(joined.stream()
                .map(line -> GEOMETRY.createLineString(simplify(toGrid(line))))
                .toArray(LineString[]::new)));
    }

    private Geometry project(Geometry geometry) {
        if (geometry instanceof Polygon polygon) {
            LinearRing shell = projectRing(polygon.getExteriorRing());
            return GEOMETRY.createPolygon(
                    shell,
                    IntStream.range(0, polygon.getNumInteriorRing())
                            .mapToObj(i -> projectRing(polygon.getInteriorRingN(i)))
                            .toArray(LinearRing[]::new));
        }
        return GEOMETRY.createPoint(toGrid(geometry.getCoordinate().x, geometry.getCoordinate().y));
    }

    private LinearRing projectRing(LinearRing ring) {
        Coordinate[] exact = toGrid(ring);
        Coordinate[] simple = exact.length <= 5 ? exact : simplify(exact);
        return GEOMETRY.createLinearRing(simple.length < 4 ? exact : simple);
    }

    private Coordinate[] simplify(Coordinate[] points) {
        double tolerance = tile.z() == Tiles.MAX_ZOOM ? LAST_TOLERANCE_UNITS : TOLERANCE_UNITS;
        return points.length == 2
                ? points
                : DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(points), tolerance)
                        .getCoordinates();
    }

    private Coordinate[] toGrid(LineString line) {
        CoordinateSequence degrees = line.getCoordinateSequence();
        Coordinate[] points = new Coordinate[degrees.size()];
        Arrays.setAll(points, i -> toGrid(degrees.getX(i), degrees.getY(i)));
        return points;
    }

    private Coordinate toGrid(double lon, double lat) {
        return new Coordinate(
                Math.rint(tile.across(lon) * GRID.getExtent()), Math.rint(tile.down(lat) * GRID.getExtent()));
    }
}
