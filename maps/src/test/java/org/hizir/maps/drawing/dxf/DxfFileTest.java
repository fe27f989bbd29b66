package org.hizir.maps.drawing.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class DxfFileTest {
    private static List<Mark> paint(byte[] file) throws IOException {
        List<Mark> marks = new ArrayList<>();
        DxfFile.read(new ByteArrayInputStream(file)).paint(marks::add);
        return marks;
    }

    private static List<Coordinate> trace(DxfSketch sketch) throws IOException {
        return ((Mark.Line) paint(sketch.toAscii()).get(0)).points();
    }

    private static Label readLabel(byte[] file) throws IOException {
        return ((Mark.Text) paint(file).get(0)).label();
    }

    @Property(tries = 100, seed = "112")
    void everyWayOfSavingReadsTheSame(
            @ForAll @Size(min = 2, max = 9) List<@DoubleRange(min = -5e6, max = 5e6) Double> numbers,
            @ForAll @StringLength(min = 1, max = 20) @Chars({'a', 'Z', '7', '.', 'ç', 'Ğ', 'ı', 'İ', 'ö', 'Ş', 'ü'})
                    String text)
            throws IOException {
        StringBuilder line = new StringBuilder("0=LWPOLYLINE|8=" + text + "|90=" + numbers.size());
        numbers.forEach(number -> line.append("|10=" + number + "|20=" + (1 - number)));
        DxfSketch sketch = new DxfSketch().add(line + "|1001=APP|1040=2.5").add("0=TEXT|10=1|20=2|40=3|1=" + text);

        List<Mark> plain = paint(sketch.toAscii());

        assertThat(((Mark.Line) plain.get(0)).points())
                .map(point -> point.x + 0.0)
                .isEqualTo(numbers);
        assertThat(plain.get(0).layer()).isEqualTo(text);
        assertThat(((Mark.Text) plain.get(1)).label().text()).isEqualTo(text);
        for (byte[] file : List.of(
                sketch.toAscii("\uFEFF", "%3s\r\n%s\r\n", UTF_8),
                sketch.toAscii("999\nmade by a test\n", "%s \n%s\n999\n0\n", UTF_8),
                sketch.toAscii("", "%s\r%s\r", Charset.forName("windows-1254")),
                sketch.toBinary(true),
                sketch.toBinary(false))) {
            assertThat(paint(file)).isEqualTo(plain);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0=LINE|10=1,5|20=2|11=3|21=2|230=-1                                       ; 1.5 2, 3 2       ; 1.5
            0=LWPOLYLINE|70=1|10=0|20=0|10=3|20=0|10=3|20=4                           ; 0 0, 3 4, 0 0    ; 12
            0=LWPOLYLINE|10=0|20=0|42=1|10=20|20=0                                    ; 0 0, 10 -10, 20 0; 31.42
            0=LWPOLYLINE|10=0|20=0|42=-1|10=20|20=0|230=-1                            ; 0 0, -10 10, -20 0; 31.42
            0=LWPOLYLINE|70=1|10=0|20=0|10=20|20=0|42=1                               ; 0 0, 10 10, 0 0  ; 51.42
            0=POLYLINE|0=VERTEX|10=10|42=2.41421356|0=VERTEX|20=-10|0=SEQEND          ; 10 0, -10 0, 0 -10; 47.12
            0=POLYLINE|70=8|230=-1|0=VERTEX|10=1|0=VERTEX|10=9|70=16|0=VERTEX|10=2|30=7; 1 0, 2 0        ; 1
            0=ARC|10=5|20=0|40=10|50=270|51=90                                        ; 5 -10, 15 0, 5 10; 31.42
            0=ARC|10=5|20=0|40=10|50=0|51=90|230=-1                                   ; -15 0, -5 10     ; 15.71
            0=CIRCLE|10=0|20=0|40=10                                                  ; 10 0, 0 10, 10 0 ; 62.83
            0=ELLIPSE|10=1|11=20|40=0.5|41=0|42=3.14159265|230=-1                     ; 21 0, 1 -10, -19 0; 48.44
            0=SPLINE|71=2|40=0|40=0|40=0|40=1|40=1|40=1|41=1|41=0.70710678|41=1|10=10|20=0|10=10|20=10|10=0|20=10; 10 0, 7.07 7.07, 0 10; 15.71
            0=SPLINE|71=3|11=0|21=0|11=3|21=4|11=3|21=9                               ; 0 0, 3 4, 3 9    ; 10
            """)
    void aLineRunsThroughItsPoints(String entity, String through, double length) throws IOException, ParseException {
        var line = new GeometryFactory()
                .createLineString(trace(new DxfSketch().add(entity)).toArray(Coordinate[]::new));
        Coordinate[] expected =
                new WKTReader().read("LINESTRING(" + through + ")").getCoordinates();

        assertThat(line.getLength()).isCloseTo(length, within(0.02));
        assertThat(line.getCoordinateN(0).distance(expected[0])).isLessThan(0.01);
        assertThat(line.getEndPoint().getCoordinate().distance(expected[expected.length - 1]))
                .isLessThan(0.01);
        assertThat(expected).allMatch(point -> line.distance(line.getFactory().createPoint(point)) < 0.02);
    }

    @Property(tries = 100, seed = "112")
    void nestedInsertsMoveAPointAsTheirMatricesDo(
            @ForAll @Size(12) List<@DoubleRange(min = -90, max = 90) Double> numbers, @ForAll boolean upsideDown)
            throws IOException {
        DxfSketch sketch = new DxfSketch().block("2=b0|10=3|20=4", "0=LINE|10=5|20=7");
        AffineTransformation expected = new AffineTransformation();
        for (int level = 0; level < 2; level++) {
            List<Double> n = numbers.subList(6 * level, 6 * level + 6);
            String insert = "0=INSERT|2=B" + level + "|10=" + n.get(0) + "|20=" + n.get(1) + "|41=" + n.get(2) + "|42="
                    + n.get(3) + "|50=" + (n.get(4) + n.get(5)) + (upsideDown ? "|230=-1" : "");
            sketch = level == 0 ? sketch.block("2=b1|10=3|20=4", insert) : sketch.add(insert);
            expected.translate(-3, -4)
                    .scale(n.get(2), n.get(3))
                    .rotate(Math.toRadians(n.get(4) + n.get(5)))
                    .translate(n.get(0), n.get(1))
                    .scale(upsideDown ? -1 : 1, 1);
        }

        assertThat(trace(sketch).get(0).distance(expected.transform(new Coordinate(5, 7), new Coordinate())))
                .isLessThan(1e-6);
    }

    @Test
    void anArrayIsTurnedButItsSpacingIsNotScaled() throws IOException {
        DxfSketch sketch =
                new DxfSketch().block("2=B", "0=LINE|11=1").add("0=INSERT|2=B|41=9|50=90|70=2|71=2|44=10|45=20");

        assertThat(paint(sketch.toAscii()))
                .map(mark -> ((Mark.Line) mark).points().get(0))
                .map(start -> Math.round(start.x) + " " + Math.round(start.y))
                .containsExactlyInAnyOrder("0 0", "0 10", "-20 0", "-20 10");
    }

    @Test
    void layerZeroTakesTheLayerOfItsInsertAndWhatDoesNotShowIsLeftOut() throws IOException {
        DxfSketch sketch = new DxfSketch()
                .block("2=IN", "0=LINE|8=0|0=LINE|8=OWN|0=LINE|8=HIDDEN|60=1|0=ATTDEF|8=DEFAULT|1=x")
                .block("2=OUT", "0=INSERT|8=0|2=IN")
                .block("2=*Paper_Space", "0=LINE|8=PAPER")
                .add("0=INSERT|8=YOL|2=OUT|0=ATTRIB|8=AD|1=x|0=ATTRIB|8=SECRET|70=1|1=x|0=SEQEND")
                .add("0=LINE|8=PAPER|67=1");

        assertThat(paint(sketch.toAscii())).map(Mark::layer).containsExactlyInAnyOrder("YOL", "OWN", "AD");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            0=TEXT|10=5000|20=0|40=10|1=ABCDE                                     ! ABCDE       ! 5020 ! 0
            0=TEXT|10=0|20=0|11=50|21=60|72=1|40=10|1=%%uAli%%U %%222en           ! Ali Şen     ! 50   ! 60
            0=TEXT|10=0|20=0|11=50|21=60|72=2|50=90|40=10|1=A{B}C                 ! A{B}C       ! 50   ! 40
            0=TEXT|10=10|20=0|11=50|21=0|72=5|230=-1|1=\\U+015Eair \\U+0130z      ! Şair İz     ! -30  ! 0
            0=MTEXT|10=9|20=8|71=5|3={\\fArial|b1|c162;\\H2.5x;Ba|1=ğ\\P\\LYolu\\l} ! Bağ Yolu    ! 9    ! 8
            0=MTEXT|11=0|21=2|40=10|1=\\A1;1\\S2/3;\\\\|101=Embedded Object|10=7|1=  ! 12/3\\      ! 0    ! 20
            0=INSERT|2=X|0=ATTRIB|11=3|21=4|72=1|74=2|1=A|101=E|10=9|3=Uzun\\P|1=Ad ! Uzun Ad     ! 3    ! 4
            """)
    void aTextLosesItsCodesAndKeepsItsPlace(String entity, String text, double x, double y) throws IOException {
        Label label = readLabel(new DxfSketch().add(entity).toAscii());

        assertThat(label.text()).isEqualTo(text);
        assertThat(label.middle().distance(new Coordinate(x, y))).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            AC1015, ANSI_1254, windows-1254, ÇIĞLIK İş Sokağı, ÇIĞLIK İş Sokağı
            AC1015, ANSI_1252, windows-1254, ÇIĞLIK İş Sokağı, ÇIĞLIK İş Sokağı
            AC1015, ANSI_1250, windows-1254, ÇIĞLIK İş Sokağı, ÇIĞLIK İş Sokağı
            AC1009, DOS850,    IBM857,       ÇIĞLIK İş Sokağı, ÇIĞLIK İş Sokağı
            AC1009, ANSI_1254, UTF-8,        ÇIĞLIK İş Sokağı, ÇIĞLIK İş Sokağı
            AC1032, ANSI_1252, windows-1254, ÇIĞLIK İş Sokağı, ÇIĞLIK İş Sokağı
            AC1021, ANSI_1252, UTF-8,        ÇIÐLIK Ýþ Sokaðý, ÇIĞLIK İş Sokağı
            AC1015, ANSI_1251, windows-1251, Улица Мира,       Улица Мира
            """)
    void lettersSurviveWhateverTheHeaderSays(String version, String page, String charset, String written, String read)
            throws IOException {
        DxfSketch sketch = new DxfSketch()
                .header("9=$ACADVER|1=" + version + "|9=$DWGCODEPAGE|3=" + page)
                .add("0=TEXT|1=" + written);

        assertThat(readLabel(sketch.toAscii("", "%s\n%s\n", Charset.forName(charset)))
                        .text())
                .isEqualTo(read);
    }

    @Test
    void aFileCutAnywhereBeforeTheEndOfItsEntitiesIsRefusedWithThePlace() {
        DxfSketch sketch = new DxfSketch().header("9=$INSUNITS|70=6").add("0=LINE|10=-1.5|20=2|11=3|21=4");
        for (byte[] whole : List.of(sketch.toAscii(), sketch.toBinary(false))) {
            int end = new String(whole, ISO_8859_1).lastIndexOf("ENDSEC") + "ENDSEC".length();
            for (int length = BinaryGroups.SENTINEL.length(); length < end; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> paint(cut)).hasMessageMatching("is cut off at (line|byte) \\d+\\..*");
            }
        }
    }

    @Test
    void whatCannotBeReadIsNamed() {
        DxfSketch cycle = new DxfSketch().block("2=A", "0=INSERT|2=B").block("2=B", "0=INSERT|2=A");
        DxfSketch flood = new DxfSketch().block("2=A", "0=LINE").add("0=INSERT|2=A|70=30000|71=30000");

        assertThatThrownBy(() -> paint(cycle.add("0=INSERT|2=A").toAscii()))
                .hasMessageContaining("A, that holds itself");
        assertThatThrownBy(() -> paint(flood.toAscii())).hasMessageContaining("more than 20000000 entities");
        assertThatThrownBy(() -> paint("AC1032\0\0\0".getBytes(UTF_8)))
                .hasMessageContainingAll("DWG", "save it as DXF");
        assertThatThrownBy(() -> paint(new DxfSketch().add("0=LINE|10=abc").toAscii()))
                .hasMessageStartingWith("is damaged at line 20: a number");
    }
}
