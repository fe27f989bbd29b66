package org.hizir.maps.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hizir.maps.drawing.dxf.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class NetworkTest {
    /** Lines are parted by "/" and their points by ",". A "B" before one makes it a bridge. */
    private static Network draw(String lines) {
        return join(Stream.of(lines.split("/", -1))
                .map(line -> new Stroke(
                        line.contains("B") ? Stroke.Kind.BRIDGE : Stroke.Kind.ROAD,
                        Stream.of(line.replace("B", "").split(",", -1))
                                .map(NetworkTest::parse)
                                .toList()))
                .toList());
    }

    private static Coordinate parse(String point) {
        double[] xyz = Stream.of((point.strip() + " 0").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Coordinate(xyz[0], xyz[1], xyz[2]);
    }

    private static Network join(List<Stroke> strokes) {
        return new Network(StrokeJoiner.join(strokes).links());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ends that nearly meet     | 0 0, 100 0 / 101 0.5, 200 0                          | 2 | 1
            a real gap                | 0 0, 100 0 / 104 0, 200 0                            | 2 | 2
            a T that falls short      | 0 0, 100 0 / 50 1.5, 50 90                           | 3 | 1
            a T that overshoots       | 0 0, 100 0 / 49 -1, 99 49                            | 3 | 1
            a crossing                | 0 0, 100 0 / 50 -50, 50 50                           | 4 | 1
            a shared vertex           | 0 0, 50 0, 100 0 / 0 50, 50 0, 100 50                | 4 | 1
            drawn twice               | 0 0, 50 9, 100 0 / 100 0.2, 50 9.1, 0 0              | 1 | 1
            drawn partly twice        | 0 0, 100 0 / 60 0, 200 0                             | 3 | 1
            a crescent                | 0 0, 100 0 / 0 0, 50 30, 100 0                       | 2 | 1
            a loop at the end         | 0 0, 100 0, 100 50, 50 50, 50 1                      | 2 | 1
            a flyover by its height   | 0 0 90, 100 0 90 / 50 -50 96, 50 50 96               | 2 | 2
            a line without heights    | 0 0 900, 100 0 900 / 50 -50, 50 50                   | 4 | 1
            a flyover by its layer    | 0 0, 50 0 / 50 0, 99 0 / B 50 -50, 50 50 / 50 50, 0 50 | 4 | 2
            """)
    void linesAreJoinedAsTheyWereMeant(String kind, String lines, int links, int networks) {
        Network network = draw(lines);

        assertThat(network.listLinks()).as(kind).hasSize(links);
        assertThat(network.listParts()).as(kind).hasSize(networks);
    }

    @Test
    void aCurveOfTinyLinesKeepsItsLength() {
        List<Coordinate> points = IntStream.rangeClosed(0, 300)
                .mapToObj(i -> new Coordinate(30 * Math.cos(i / 100.0), 30 * Math.sin(i / 100.0), 0))
                .toList();

        Network network = join(IntStream.range(0, 300)
                .mapToObj(i -> new Stroke(Stroke.Kind.ROAD, points.subList(i, i + 2)))
                .toList());

        assertThat(network.listParts())
                .singleElement()
                .satisfies(part -> assertThat(part.meters()).isCloseTo(90, withinPercentage(8)));
    }

    /** Five streets each way make 40 links, however they are broken up, repeated and misdrawn. */
    @Property(tries = 200, seed = "112")
    void aSloppyGridIsTheGrid(@ForAll long seed) {
        Random random = new Random(seed);
        List<Stroke> strokes = new ArrayList<>();
        for (int street = 0; street < 10; street++) {
            for (int start = 0, end; start < 4; start = end) {
                end = random.nextInt(start + 1, 5);
                for (int copy = random.nextInt(5) == 0 ? 2 : 1; copy > 0; copy--) {
                    strokes.add(new Stroke(
                            Stroke.Kind.ROAD, List.of(near(street, start, random), near(street, end, random))));
                }
            }
        }
        Collections.shuffle(strokes, random);

        Network network = join(strokes);

        assertThat(network.listLinks()).hasSize(40);
        assertThat(network.listParts()).hasSize(1);
        assertThat(network.listLinks().stream()
                        .flatMap(link -> link.listEnds().stream())
                        .distinct())
                .hasSize(25);
    }

    private static Coordinate near(int street, int place, Random random) {
        double across = 100 * (street / 2) + random.nextDouble(-0.5, 0.5);
        double along = 100 * place + random.nextDouble(-0.5, 0.5);
        return street % 2 == 0 ? new Coordinate(across, along, 0) : new Coordinate(along, across, 0);
    }

    private static Label label(String text, double x, double y, double degrees) {
        double radians = Math.toRadians(degrees);
        Coordinate start = new Coordinate(x, y);
        return new Label(text, start, start, new Coordinate(x + 20 * Math.cos(radians), y + 20 * Math.sin(radians)));
    }

    /** In the order of the links' middles, from west to east and then from south to north. */
    private static List<String> name(String lines, Label... labels) {
        Network network = draw(lines);
        Map<Link, String> names = LinkNamer.name(network, List.of(labels)).names();
        return network.listLinks().stream()
                .sorted(Comparator.comparing(link -> link.line.getCentroid().getCoordinate()))
                .map(link -> names.getOrDefault(link, "-"))
                .toList();
    }

    @Test
    void atAJunctionALabelGoesToTheStreetThatItLiesAlong() {
        assertThat(name("-99 0, 99 0 / 0 -99, 0 99", label("A", 1, 6, 0), label("B", 6, 1, 90)))
                .containsExactly("A", "B", "B", "A");
    }

    @Test
    void whereAllLabelsAreLevelTheNearestStreetGetsEach() {
        assertThat(name("-99 0, 99 0 / 0 -99, 0 99", label("A", 50, 1, 0), label("B", 1, 12, 0)))
                .containsExactly("A", "B", "B", "A");
    }

    @Test
    void aNameCarriesStraightOnButNotRoundACornerNorForEver() {
        assertThat(name(
                        "0 0, 99 0 / 99 0, 99 99 / 99 0, 400 20 / 400 20, 800 20 / 800 20, 999 20",
                        label("A", 30, 3, 0)))
                .containsExactly("A", "-", "A", "A", "-");
    }

    @Test
    void aLineKeepsItsOwnNameAndADistantLabelNamesNothing() {
        assertThat(name(
                        "0 0, 300 0 / 250 0, 250 99 / 300 0, 340 0",
                        label("A", 10, 3, 0),
                        label("B", 310, 3, 0),
                        label("C", 100, 70, 0)))
                .containsExactly("A", "-", "A", "B");
    }

    @Test
    void aNameSetAsTwoTextsIsOne() {
        assertThat(name(
                        "0 0, 200 0 / 0 30, 200 30",
                        label("CAD.", 90, 3, 0),
                        label("GAZİ", 30, 3, 0),
                        label("1203.", 70, 33, 0),
                        label("SOKAK", 100, 33, 0)))
                .containsExactly("GAZİ CAD.", "1203. SOKAK");
    }
}
