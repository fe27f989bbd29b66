package org.hizir.maps.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapStore;
import org.hizir.maps.drawing.dxf.DxfSketch;
import org.hizir.maps.routing.Origin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class RoadDrawingTest {
    private static final DrawingOptions TM30 = options("EPSG:2320", "yol_orta", false);

    @TempDir
    Path folder;

    private static DrawingOptions options(String crs, String roadLayer, boolean swapAxes) {
        return new DrawingOptions(crs, List.of(roadLayer), List.of(), List.of("yol_adı"), swapAxes);
    }

    /** A street of 400 m from the west to a roundabout of 20 m radius, and one of 400 m on to the south. */
    private static DxfSketch village(double x, double y, double unitsPerMeter) {
        return new DxfSketch()
                .block("2=KOY", """
                        0=LINE|8=YOL_ORTA|10=-420|11=-20|0=CIRCLE|8=YOL_ORTA|40=20|230=-1|\
                        0=LWPOLYLINE|8=YOL_ORTA|10=0|20=-20|42=0.001|10=0|20=-420|0=LINE|8=YOL_KENAR|11=9|\
                        0=TEXT|8=YOL_ADI|10=-300|20=3|40=2|1=ŞEHİT <ALİ> & VELİ SOKAĞI""")
                .add(String.format(Locale.ROOT, "0=INSERT|2=KOY|10=%f|20=%f|41=%f|42=%3$f", x, y, unitsPerMeter));
    }

    private static DxfSketch village() {
        return village(500_000, 4_400_000, 1);
    }

    private static DrawingReport read(byte[] file, DrawingOptions options) throws IOException {
        return RoadDrawing.read(new ByteArrayInputStream(file), "köy.dxf", options, share -> {})
                .getReport();
    }

    private static Point locate(String crs, double east, double north) {
        return CoordinateSystem.get(crs).findPoint(east, north).orElseThrow();
    }

    @Test
    void ed50IsShiftedToTheRightDatum() {
        Point point = locate("EPSG:2320", 500_000, 4_400_000);

        // As PROJ computes it with the European mean shift, and with Turkey's own.
        assertThat(point.metersTo(new Point(39.73244, 29.99952))).isLessThan(20);
        assertThat(point.metersTo(new Point(39.7323785, 29.9995921))).isLessThan(0.1);
    }

    @Test
    void everyUsualZoneLiesOnItsMeridianAndOnlyEd50IsShifted() {
        for (CoordinateSystem.Usual usual : CoordinateSystem.USUAL) {
            String name = usual.name();
            if (name.contains("/")) {
                int number = Integer.parseInt(name.replaceAll(".*\\D", ""));
                boolean prefixed = name.contains("Gauss");
                double meridian = name.contains("UTM") ? 6 * number - 183 : prefixed ? 3 * number : number;
                Point point = locate("epsg:" + usual.code(), (prefixed ? number * 1e6 : 0) + 500_000, 4_400_000);
                double metersWest = (meridian - point.lon()) * 85_600;

                assertThat(metersWest)
                        .as(name)
                        .isBetween(name.startsWith("ED50") ? 1 : -0.01, name.startsWith("ED50") ? 50 : 0.01);
            }
        }
    }

    @Test
    void aDrawingBecomesAMapThatKeepsItsCreditWhenRebuilt() throws IOException {
        MapStore store = new MapStore(folder);
        Path file = Files.write(folder.resolve("koy.DXF"), village().toAscii());
        Point west = locate("2320", 499_580, 4_400_000);
        Point south = locate("2320", 500_000, 4_399_580);

        MapStore.ImportedDrawing imported = store.importDrawing(file, TM30, progress -> {});
        Path description = folder.resolve("map/versions/" + imported.summary().version() + "/map.properties");
        Files.writeString(description, Files.readString(description).replaceAll("format=\\d+", "format=0"));

        assertThat(imported.report().listSentences())
                .contains("It has 0.9 km of road, 43% of it named, in one network.");
        try (CityMap map = store.open().orElseThrow()) {
            assertThat(map.summary().attribution()).isEqualTo("koy.dxf");
            assertThat(map.places().search("sehit", 1).get(0).label()).contains("ŞEHİT <ALİ> & VELİ SOKAĞI");
            // A quarter of the roundabout one way, and three quarters the other.
            assertThat(map.roads().route(new Origin(west, null), south).distanceMeters())
                    .isCloseTo(831, within(4.0));
            assertThat(map.roads().route(new Origin(south, null), west).distanceMeters())
                    .isCloseTo(894, within(4.0));
        }
    }

    @Test
    void swappedAxesAreNamedAndCanBeAccepted() throws IOException {
        byte[] swapped = village(4_400_000, 500_000, 1).toAscii();

        assertThatThrownBy(() -> read(swapped, TM30)).hasMessageContainingAll("axes are swapped", "Add --swap-axes");
        assertThat(read(swapped, options("EPSG:2320", "YOL_ORTA", true))
                        .middle()
                        .lat())
                .isCloseTo(39.73, within(0.01));
        assertThatThrownBy(() -> read(village().toAscii(), options("EPSG:2320", "YOL_ORTA", true)))
                .hasMessageContaining("Leave out --swap-axes");
    }

    @Test
    void theDeclaredUnitCountsOnlyWhereMetresDoNotFit() throws IOException {
        for (DxfSketch sketch : List.of(village(), village(5e8, 4.4e9, 1000))) {
            assertThat(read(sketch.header("9=$INSUNITS|70=4").toAscii(), TM30).roadMeters())
                    .isCloseTo(926, within(3.0));
        }
    }

    @Test
    void aDrawingInDegreesIsJoinedInMetres() throws IOException {
        DxfSketch sketch = new DxfSketch()
                .add(
                        "0=LINE|8=YOL_ORTA|10=30|20=40|11=30|21=40.01|0=LINE|8=YOL_ORTA|10=30.001|20=40|11=30.001|21=40.01")
                .add("0=TEXT|8=YOL_ADI|10=30.00001|20=40.005|40=2.5|1=Uzun Çarşı Caddesi");

        DrawingReport report = read(sketch.toAscii(), options("EPSG:4326", "YOL_ORTA", false));

        assertThat(report.networks()).isEqualTo(2);
        assertThat(report.namedShare()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void straysAreLeftOutAndCounted() throws IOException {
        DxfSketch sketch = village()
                .add("0=LINE|8=YOL_ORTA|10=0|20=0|11=5|21=5")
                .add("0=LINE|8=YOL_ORTA|10=500000|20=4399580|11=1e30|21=0")
                .add("0=LINE|8=YOL_ORTA|10=600000|20=4500000|11=600050|21=4500000");

        DrawingReport report = read(sketch.toAscii(), TM30);

        assertThat(report.roadMeters()).isCloseTo(926, within(3.0));
        assertThat(report.notes()).contains("Stray lines left out, far from the rest: 3.");
    }

    @Test
    void aLocalGridWhoseNumbersLookLikeDegreesIsRefused() {
        assertThatThrownBy(() -> read(village(35, 39, 0.01).toAscii(), options("EPSG:4326", "YOL_ORTA", false)))
                .hasMessageContaining("cannot be in EPSG:4326 (WGS 84 degrees): 2 of its 3 road lines");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500000 | 4400000 | ''         | YOL_ORTA | EPSG:2320 (ED50 / TM30)                    39.73,30.00, about 40 km from
            500000 | 4400000 | ''         | YOL_ORTA | --road-layer YOL_ORTA --name-layer YOL_ADI
            4400000| 500000  | ''         | YOL_ORTA | --swap-axes --road-layer
            500000 | 4400000 | EPSG:2320  | SOKAK    | has nothing on a layer named SOKAK
            500000 | 4400000 | EPSG:2320  | YOL_ADI  | has no lines on YOL_ADI
            500000 | 4400000 | EPSG:99999 | YOL_ORTA | not a coordinate system
            500000 | 4400000 | EPSG:4326  | YOL_ORTA | cannot be in EPSG:4326
            10500000| 4400000| EPSG:2320  | YOL_ORTA | EPSG:2207
            1000   | 2000    | EPSG:2320  | SOKAK    | probably on a local grid
            """)
    void aRefusalSaysWhatToDo(double x, double y, String crs, String layer, String advice) {
        assertThatThrownBy(() -> read(village(x, y, 1).toAscii(), options(crs, layer, false)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    @Timeout(600)
    void damageGivesADrawingOrARefusalAndNothingElse() throws IOException {
        DxfSketch sketch = village()
                .add("0=POLYLINE|8=YOL_ORTA|70=1|0=VERTEX|10=499800|20=4400050|42=0.5|0=VERTEX|10=499800|20=4399950")
                .add("0=SPLINE|8=YOL_ORTA|71=1|40=0|40=0|40=1|40=1|10=499700|20=4400050|10=499700|20=4399950")
                .add("0=ELLIPSE|8=YOL_ORTA|10=499900|20=4400000|11=30|40=0.5|41=0|42=3")
                .add("0=ARC|8=YOL_ORTA|10=499650|20=4400000|40=30|50=10|51=200")
                .add("0=MTEXT|8=YOL_ADI|10=500003|20=4399800|11=0|21=1|40=2|71=5|1={\\H2;\\U+015E%%d}\\PSK.");
        List<String> values = List.of("", "0", "-1", "NaN", "Infinity", "1e308", "1e-320", "99", "INSERT", "KOY", "\\");
        Random random = new Random(112);
        int refused = 0;
        for (int round = 0; round < 1_500; round++) {
            String[] lines = new String(sketch.toAscii(), UTF_8).split("\n", -1);
            lines[random.nextInt(lines.length / 2) * 2 + 1] = values.get(random.nextInt(values.size()));
            byte[] file = round % 3 == 0
                    ? sketch.toBinary(round % 2 == 0)
                    : String.join("\n", lines).getBytes(UTF_8);
            if (round % 3 < 2) {
                file[random.nextInt(file.length)] = (byte) random.nextInt(256);
            }
            try {
                assertThat(read(file, TM30).roadMeters()).isPositive().isFinite();
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageStartingWith("köy.dxf ");
                refused++;
            }
        }
        assertThat(refused).isBetween(150, 1_350);
    }
}
