package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.routing.Dijkstra;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.index.Snap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the backward search against GraphHopper's plain Dijkstra, run forwards once for each vehicle. */
class RandomizedRoutingTest {
    private static final int SIDE = 7;
    private static final int BLOCK_METERS = 150;
    private static final List<String> CLASSES = List.of("residential", "residential", "primary", "motorway", "service");

    private record Street(int id, int from, int to) {}

    @TempDir
    Path folder;

    static IntStream seeds() {
        // In the towns of the last two, a restriction leaves one copy of a road fit to start on and another to end on.
        return IntStream.concat(IntStream.range(0, Integer.getInteger("seeds", 25)), IntStream.of(69, 405));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rankingAgreesWithAPlainSearchAndWithTheRoutes(int seed) {
        Random random = new Random(seed);
        List<Point> junctions = new ArrayList<>();
        Path built = Sketch.build(sketchTown(random, junctions).toXml(), folder);
        Roads roads = Roads.open(built);
        RoadGraph graph = RoadGraph.open(built);
        Snapper snapper = Snapper.open(graph);

        for (int call = 0; call < 8; call++) {
            Point place = pickPlace(random, junctions);
            List<Origin> fleet = pickFleet(random, junctions);
            List<Arrival> all = roads.rank(fleet, place, fleet.size());
            Map<Integer, Double> plain = searchPlainly(graph, snapper, fleet, place);

            assertThat(all).isSortedAccordingTo(Comparator.comparingDouble(Arrival::seconds));
            assertThat(all).extracting(Arrival::origin).containsExactlyInAnyOrderElementsOf(plain.keySet());
            for (Arrival arrival : all) {
                assertThat(arrival.seconds()).isCloseTo(plain.get(arrival.origin()), within(0.05));
                assertAgrees(roads.route(fleet.get(arrival.origin()), place), arrival);
            }
            int limit = 1 + random.nextInt(5);
            assertThat(roads.rank(fleet, place, limit))
                    .isEqualTo(all.stream().limit(limit).toList());
        }
    }

    @Test
    void manyThreadsGetTheAnswersThatOneGets() {
        Random random = new Random(1);
        List<Point> junctions = new ArrayList<>();
        Roads roads = sketchTown(random, junctions).toRoads(folder);
        List<Origin> fleet = pickFleet(random, junctions);
        List<Point> places =
                Stream.generate(() -> pickPlace(random, junctions)).limit(500).toList();

        assertThat(places.parallelStream().map(to -> roads.rank(fleet, to, 3)).toList())
                .isEqualTo(places.stream().map(to -> roads.rank(fleet, to, 3)).toList());
    }

    private static void assertAgrees(Route route, Arrival arrival) {
        List<Point> line = route.line();
        double meters = IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).metersTo(line.get(i)))
                .sum();
        assertThat(route.durationSeconds()).isEqualTo(arrival.seconds());
        assertThat(route.distanceMeters()).isEqualTo(arrival.meters()).isCloseTo(meters, within(0.5));
        assertThat(route.secondsAlong())
                .hasSameSizeAs(line)
                .isSorted()
                .startsWith(0.0)
                .endsWith(arrival.seconds());
    }

    private static Map<Integer, Double> searchPlainly(RoadGraph graph, Snapper snapper, List<Origin> fleet, Point to) {
        Map<Integer, Double> seconds = new TreeMap<>();
        for (int i = 0; i < fleet.size(); i++) {
            Snap start =
                    snapper.findSnap(fleet.get(i).point(), Snapper.End.START).orElseThrow();
            Snap end = snapper.findSnap(to, Snapper.End.FINISH).orElseThrow();
            QueryGraph query = QueryGraph.create(graph.base, start, end);
            var path = new Dijkstra(query, query.wrapWeighting(new DrivingTime(graph)), TraversalMode.EDGE_BASED)
                    .calcPath(start.getClosestNode(), end.getClosestNode());
            if (path.isFound()) {
                seconds.put(i, DrivingTime.setOffMillis(start.getQueryDistance(), null, 0) / 1000.0 + path.getWeight());
            }
        }
        return seconds;
    }

    /** A crooked grid with gaps, bends, one-way streets and both kinds of turn restriction. */
    private static Sketch sketchTown(Random random, List<Point> junctions) {
        Sketch sketch = new Sketch();
        List<Street> streets = new ArrayList<>();
        for (int node = 0; node < SIDE * SIDE; node++) {
            int column = node % SIDE;
            int row = node / SIDE;
            double east = column * BLOCK_METERS + random.nextInt(60);
            double north = row * BLOCK_METERS + random.nextInt(60);
            sketch.node(node, east, north);
            junctions.add(Sketch.at(east, north));
            for (int neighbour : new int[] {column > 0 ? node - 1 : -1, node - SIDE}) {
                if (neighbour >= 0 && random.nextInt(6) > 0) {
                    int id = 100 + streets.size();
                    String tags = "highway=" + pick(random, CLASSES) + " oneway="
                            + pick(random, List.of("no", "no", "no", "yes", "-1"));
                    sketch.node(id, east - random.nextInt(70), north - random.nextInt(70));
                    sketch.way(
                            id,
                            tags,
                            random.nextBoolean() ? new int[] {node, id, neighbour} : new int[] {node, neighbour});
                    streets.add(new Street(id, node, neighbour));
                }
            }
        }
        for (int i = 0; i < 15; i++) {
            Street via = pick(random, streets);
            Street from = pickAt(random, streets, via.from());
            Street to = pickAt(random, streets, via.to());
            if (random.nextBoolean()) {
                sketch.restriction("restriction=no_left_turn", from.id(), "node", via.from(), via.id());
            } else if (!from.equals(via) && !to.equals(via)) {
                sketch.restriction("restriction=no_u_turn", from.id(), "way", via.id(), to.id());
            }
        }
        return sketch;
    }

    private static Street pickAt(Random random, List<Street> streets, int node) {
        return pick(
                random,
                streets.stream().filter(s -> s.from() == node || s.to() == node).toList());
    }

    private static List<Origin> pickFleet(Random random, List<Point> junctions) {
        return Stream.generate(() -> new Origin(pickPlace(random, junctions), null))
                .limit(15)
                .toList();
    }

    private static Point pickPlace(Random random, List<Point> junctions) {
        return random.nextInt(4) == 0
                ? pick(random, junctions)
                : Sketch.at(random.nextDouble(SIDE * BLOCK_METERS), random.nextDouble(SIDE * BLOCK_METERS));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
