package org.hizir.maps.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesTest {
    private static final double MISSING = Double.NaN;

    @TempDir
    Path folder;

    private final OsmSketch map = new OsmSketch();

    @Test
    void drawsNoRoadAcrossNodesThatTheExtractLacks() throws IOException {
        map.street("Kesik Sokak", 0, 0, 100, 0, MISSING, MISSING, 300, 0, 400, 0, MISSING, MISSING, 600, 0);

        assertThat(map.read(folder).roads())
                .extracting(road -> road.line().getNumPoints())
                .containsExactly(2, 2);
    }

    @Test
    void turnsABackwardOnewayRoadToTheDirectionOfTravel() throws IOException {
        map.way("highway=trunk_link;oneway=-1;bridge=viaduct;tunnel=no", 0, 0, 100, 0);

        Road road = map.read(folder).roads().get(0);

        assertThat(road.kind()).isEqualTo(Road.Kind.MOTORWAY);
        assertThat(road.traits()).containsExactlyInAnyOrder(Road.Trait.ONEWAY, Road.Trait.BRIDGE, Road.Trait.LINK);
        assertThat(Shapes.pointAt(road.line(), 0).metersTo(OsmSketch.at(100, 0)))
                .isLessThan(0.1);
    }

    @Test
    void assemblesALakeFromWaysInAnyDirectionWithAnIslandThatHasAPond() throws IOException {
        map.street("Göl Sokağı", 0, -50, 100, -50);
        int south = map.way("", 0, 0, 900, 0, 900, 900);
        int north = map.way("", 0, 0, 0, 900, 900, 900);
        int pond = map.box("", 400, 400, 500, 500);
        map.relation(
                "type=multipolygon;natural=water",
                List.of(north, pond, south),
                List.of(map.box("", 300, 300, 600, 600)));

        Features features = map.read(folder);

        assertThat(List.of(isWater(features, 100, 100), isWater(features, 350, 350), isWater(features, 450, 450)))
                .containsExactly(true, false, true);
    }

    @Test
    void keepsTheBorderButGuessesNoAreaWhereARingIsBroken() throws IOException {
        map.street("Sınır Sokağı", 0, -50, 100, -50);
        List<Integer> members = List.of(map.way("", 0, 0, 900, 0, 900, 900), 9_999);
        map.relation("type=boundary;boundary=administrative;admin_level=6;name=Yarım", members, List.of());
        map.relation("type=multipolygon;natural=water", members, List.of());
        map.way("amenity=hospital;name=Yarım Hastane", 0, 0, 50, 0, MISSING, MISSING, 0, 50, 0, 0);

        Features features = map.read(folder);

        assertThat(features.areas()).isEmpty();
        assertThat(features.regions()).isEmpty();
        assertThat(features.borders()).extracting(Border::level).containsExactly(Region.Level.DISTRICT);
        assertThat(features.landmarks()).extracting(Landmark::name).containsExactly("Yarım Hastane");
    }

    @Test
    void putsTheSeaOnTheRightOfCoastsThatEndInsideTheMap() throws IOException {
        map.street("Avrupa Sokağı", -2_000, 0, -600, 3_000);
        map.street("Asya Sokağı", 600, 0, 2_000, 3_000);
        map.way("highway=motorway;bridge=yes", 0, 2_500, 600, 2_500);
        map.way("natural=coastline", -500, 1_000, -400, 3_100);
        map.way("natural=coastline", -500, -100, -500, 1_000);
        map.way("natural=coastline", 500, 3_100, 500, -100);
        map.box("natural=coastline", -100, 1_000, 100, 1_200);

        Features features = map.read(folder);

        assertThat(isWater(features, 0, 500)).as("the strait").isTrue();
        assertThat(isWater(features, 0, 1_100)).as("the island").isFalse();
        assertThat(isWater(features, -1_000, 500) || isWater(features, 1_000, 500))
                .as("the shores")
                .isFalse();
    }

    @Test
    void letsNoCoastDrawnBackwardsFloodTheStreets() throws IOException {
        map.street("Kıyı Sokağı", 600, 0, 2_000, 3_000);
        map.way("natural=coastline", 500, -100, 500, 3_100);

        assertThat(isWater(map.read(folder), 1_000, 500)).isFalse();
    }

    @Test
    void keepsOneOfWhatIsMappedAsBothPointAndOutline() throws IOException {
        map.street("Şifa Sokağı", 0, 0, 100, 0);
        map.region(8, "Moda Mahallesi", 0, 0, 900, 900);
        map.node("place=suburb;name=Moda", 100, 100);
        map.box("amenity=hospital;name=Şifa Hastanesi", 0, 0, 200, 200);
        map.node("amenity=hospital;name=ŞİFA HASTANESİ", 50, 50);

        Features features = map.read(folder);

        assertThat(features.landmarks()).hasSize(1);
        assertThat(features.regions()).singleElement().satisfies(region -> {
            assertThat(region.name()).isEqualTo("Moda");
            assertThat(region.outline()).isNotNull();
            assertThat(region.centre().metersTo(OsmSketch.at(100, 100))).isLessThan(0.1);
        });
    }

    private static boolean isWater(Features features, double east, double north) {
        return new AreaIndex<>(features.areas(), Area::shape)
                .find(OsmSketch.at(east, north))
                .filter(area -> area.kind() == Area.Kind.WATER)
                .isPresent();
    }
}
