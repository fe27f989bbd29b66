package org.hizir.maps.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.MvtReader;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.TagKeyValueMapConverter;
import io.github.sebasbaumh.mapbox.vectortile.adapt.jts.model.JtsMvt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.hizir.base.Point;
import org.hizir.maps.features.OsmSketch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

class TilesTest {
    private static final Point MIDDLE = OsmSketch.at(100, 300);

    private static Tiles tiles;

    @BeforeAll
    static void draw(@TempDir Path folder) throws IOException {
        OsmSketch map = new OsmSketch();
        map.way("highway=primary;name=İnönü Caddesi", 0, 300, 100, 300);
        map.way("highway=primary;name=İnönü Caddesi", 200, 300, 100, 300);
        map.way("highway=residential;name=Ilıca Sokağı;oneway=-1", 100, 250, 100, 300);
        map.way("highway=footway;bridge=yes", 50, 250, 50, 300);
        map.way("waterway=stream;name=Dere", 20, 250, 20, 350);
        map.box("building=yes;addr:housenumber=7;amenity=pharmacy;name=Şifa", 110, 310, 130, 330);
        map.box("leisure=park", 0, 310, 100, 350);
        map.region(8, "Moda Mahallesi", 0, 250, 200, 350);
        map.relation(
                "type=multipolygon;natural=water",
                List.of(map.box("", -9_000, -9_000, 9_000, 9_000)),
                List.of(map.box("", -10, 240, 210, 360)));
        Tiles.build(map.read(folder), folder);
        tiles = Tiles.open(folder);
    }

    @Test
    void hasEveryLayerAtTheLastZoom() throws IOException {
        JtsMvt tile = decode(15, MIDDLE);

        assertThat(tile.getLayersByName())
                .containsOnlyKeys(
                        "water",
                        "waterways",
                        "land",
                        "buildings",
                        "roads",
                        "boundaries",
                        "places",
                        "landmarks",
                        "housenumbers");
        assertThat(listProperties(tile, "roads"))
                .containsExactly(
                        Map.of("class", "path", "bridge", true),
                        Map.of("class", "street", "name", "Ilıca Sokağı", "oneway", true),
                        Map.of("class", "primary", "name", "İnönü Caddesi"));
        assertThat(listProperties(tile, "landmarks")).containsExactly(Map.of("class", "pharmacy", "name", "Şifa"));
        assertThat(listProperties(tile, "places")).containsExactly(Map.of("class", "neighbourhood", "name", "Moda"));
        assertThat(listProperties(tile, "housenumbers")).containsExactly(Map.of("number", "7"));
    }

    @Test
    void showsLessWhenZoomedOut() throws IOException {
        assertThat(listProperties(decode(12, MIDDLE), "roads")).hasSize(2);
        assertThat(decode(12, MIDDLE).getLayersByName()).doesNotContainKeys("buildings", "housenumbers");
        assertThat(listProperties(decode(9, MIDDLE), "roads")).containsExactly(Map.of("class", "primary"));
    }

    @Test
    void joinsAStreetsWaysAndDrawsOnewayStreetsInTheDirectionOfTravel() throws IOException {
        List<Geometry> roads = List.copyOf(decode(15, MIDDLE).getLayer("roads").getGeometries());

        assertThat(roads.get(2)).isInstanceOf(LineString.class);
        Coordinate start = roads.get(1).getCoordinates()[0];
        assertThat(start.x).isCloseTo(column(15, MIDDLE) % 1 * 4096, within(1.0));
        assertThat(start.y).isCloseTo(row(15, MIDDLE) % 1 * 4096, within(1.0));
    }

    @Test
    void windsRingsSoThatAnIslandStaysDryAndOpenWaterFillsItsTile() throws IOException {
        assertThat(decode(15, MIDDLE).getLayer("water").getGeometries())
                .singleElement()
                .matches(water -> ((Polygon) water).getNumInteriorRing() == 1);
        assertThat(decode(15, OsmSketch.at(5_000, 5_000)).getLayer("water").getGeometries())
                .singleElement()
                .matches(water -> water.getArea() >= 4096 * 4096);
    }

    @ParameterizedTest
    @CsvSource({"15,0,0", "0,0,0", "16,38047,24572", "-1,0,0", "5,-1,0", "5,18,16777227", "99,1,1"})
    void givesNoBytesWhereThereIsNothing(int z, int x, int y) {
        assertThat(tiles.get(z, x, y)).isEmpty();
    }

    @Test
    void refusesACutOffArchive(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("tiles.bin"), new byte[100]);

        assertThatThrownBy(() -> Tiles.open(folder)).hasMessageContaining("Import the map again");
    }

    private static JtsMvt decode(int z, Point point) throws IOException {
        byte[] bytes = tiles.get(z, (int) column(z, point), (int) row(z, point));
        return MvtReader.loadMvt(
                new GZIPInputStream(new ByteArrayInputStream(bytes)),
                new GeometryFactory(),
                new TagKeyValueMapConverter(),
                MvtReader.RING_CLASSIFIER_V2_1);
    }

    private static double column(int z, Point point) {
        return (point.lon() + 180) / 360 * (1 << z);
    }

    private static double row(int z, Point point) {
        double radians = Math.toRadians(point.lat());
        return (1 - Math.log(Math.tan(radians) + 1 / Math.cos(radians)) / Math.PI) / 2 * (1 << z);
    }

    private static List<Object> listProperties(JtsMvt tile, String layer) {
        return tile.getLayer(layer).getGeometries().stream()
                .map(Geometry::getUserData)
                .toList();
    }
}
