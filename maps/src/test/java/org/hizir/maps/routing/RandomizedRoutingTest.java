package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.routing.PlainSearch.Marked;
import org.hizir.maps.routing.PlainSearch.Sum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds ranking, routes and coverage against a plain Dijkstra's search, run forwards once for each vehicle. */
@Tag("slow")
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

    /** A random town at a random hour. Two in three have marks. */
    private final class World {
        final Random random;
        final List<Point> junctions = new ArrayList<>();
        final List<Marked> marks = new ArrayList<>();
        final RoadGraph graph;
        final Traffic traffic;
        final Roads roads;
        final Conditions conditions;
        final Snapper snapper;

        World(int seed) {
            random = new Random(seed);
            Path built = Sketch.build(sketchTown(random, junctions).toXml(), folder);
            RoadNetwork network = new RoadNetwork(RoadGraph.open(built));
            graph = network.graph;
            while (marks.size() < seed % 3 * 8) {
                addMark();
            }
            traffic = new Traffic(
                    SpeedTable.standard(),
                    random.nextInt(24),
                    marks.stream().map(Marked::mark).toList());
            roads = Roads.open(built).under(traffic);
            conditions = network.under(traffic);
            snapper = new Snapper(graph, network.index, conditions);
        }

        void addMark() {
            int arc = random.nextInt(graph.countArcs());
            int from = random.nextInt(4);
            Leg leg = new Leg(arc, from / 4.0, random.nextInt(from + 1, 5) / 4.0);
            if (graph.getArc(arc).getDistance() > 60) {
                // A hair short, so that rounding cannot close the very points at which a closure ends.
                List<Point> line = Lines.cut(graph.getLine(arc), leg.fromShare() + 1e-5, leg.toShare() - 1e-5);
                Mark.Kind kind = pick(random, List.of(Mark.Kind.values()));
                marks.add(new Marked(new Mark(kind, line, random.nextBoolean(), 3 + random.nextInt(30)), leg));
            }
        }

        /** Vehicles that must creep out of a closure are left to {@link MarksTest}. */
        List<Origin> pickFreeFleet() {
            Starts starts = new Starts(graph, new Costs(conditions, Criterion.time));
            return pickFleet(random, junctions).stream()
                    .filter(vehicle -> {
                        List<Start> ways = starts.list(
                                snapper.listSpots(snapper.findStart(vehicle).orElseThrow()), 0, null);
                        return !ways.isEmpty()
                                && ways.stream().allMatch(way -> way.creep().isEmpty());
                    })
                    .toList();
        }

        PlainSearch searchFrom(Origin vehicle, Criterion by) {
            RoadProjection start = snapper.findStart(vehicle).orElseThrow();
            return new PlainSearch(graph, traffic, marks, by, snapper.listSpots(start), start.offRoadMeters());
        }

        List<Spot> listGoals(Point place) {
            return snapper.listSpots(snapper.findFinish(place).orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rankingAgreesWithAPlainSearchAndWithTheRoutes(int seed) {
        World world = new World(seed);
        List<Origin> fleet = world.pickFreeFleet();
        List<PlainSearch> searches = fleet.stream()
                .map(vehicle -> world.searchFrom(vehicle, Criterion.time))
                .toList();

        for (int call = 0; call < 8; call++) {
            Point place = pickPlace(world.random, world.junctions);
            List<Arrival> all = world.roads.rank(fleet, place, fleet.size());
            Map<Integer, Sum> plain = new TreeMap<>();
            IntStream.range(0, fleet.size())
                    .forEach(
                            i -> plain.compute(i, (key, none) -> searches.get(i).findWay(world.listGoals(place))));

            assertThat(all.subList(0, plain.size()))
                    .isSortedAccordingTo(Comparator.comparingDouble(Arrival::seconds))
                    .allSatisfy(one -> assertThat(one.seconds())
                            .isCloseTo(plain.get(one.origin()).seconds(), within(0.1)));
            all.forEach(arrival -> assertAgrees(world.roads.route(fleet.get(arrival.origin()), place), arrival));
            int limit = 1 + world.random.nextInt(5);
            assertThat(world.roads.rank(fleet, place, limit))
                    .isEqualTo(all.stream().limit(limit).toList());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachCriterionAgreesWithAPlainSearch(int seed) {
        World world = new World(seed);
        for (Origin vehicle : world.pickFreeFleet()) {
            Point place = pickPlace(world.random, world.junctions);
            for (Criterion by : Criterion.values()) {
                Sum plain = world.searchFrom(vehicle, by).findWay(world.listGoals(place));
                if (plain != null) {
                    Route route = world.roads.route(vehicle, place, by);
                    assertThat(route.durationSeconds()).as("by %s", by).isCloseTo(plain.seconds(), within(0.05));
                    // Two ways may take the same time to the millisecond, so the other figures need not agree.
                    if (by == Criterion.distance) {
                        assertThat(route.distanceMeters()).isCloseTo(plain.meters(), within(0.1));
                    } else if (by == Criterion.junctions) {
                        assertThat(route.junctions()).isEqualTo(plain.junctions());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void coverageAgreesWithAPlainSearchFromEachUnit(int seed) {
        World world = new World(seed);
        List<Origin> units = world.pickFreeFleet().subList(0, 3);
        List<PlainSearch> searches = units.stream()
                .map(unit -> world.searchFrom(unit, Criterion.time))
                .toList();
        int limit = 30 + world.random.nextInt(90);
        double total = 0;
        double uncovered = 0;
        for (int arc = 0; arc < world.graph.countArcs(); arc += 2) {
            var road = world.graph.getArc(arc);
            if (road.get(world.graph.reachable) && !road.get(world.graph.restricted) && !road.get(world.graph.copy)) {
                double pieces = Math.ceil(road.getDistance() / 20);
                for (int piece = 0; piece < pieces; piece++) {
                    List<Spot> spots = world.snapper.listSpots(
                            new RoadProjection(arc, (piece + 0.5) / pieces, Sketch.at(0, 0), 0, 0));
                    boolean isCovered = searches.stream()
                            .map(search -> search.findWay(spots))
                            .filter(Objects::nonNull)
                            .min(Comparator.comparingDouble(way -> way.weigh(Criterion.time)))
                            .filter(way -> way.seconds() <= limit)
                            .isPresent();
                    total += road.getDistance() / pieces;
                    uncovered += isCovered ? 0 : road.getDistance() / pieces;
                }
            }
        }

        Coverage coverage = world.roads.cover(units, limit);

        assertThat(coverage.totalMeters()).isCloseTo(total, within(0.1));
        // One piece may be reached in the very last millisecond.
        assertThat(coverage.uncoveredMeters()).isCloseTo(uncovered, within(20.0));
        assertThat(coverage.uncovered().stream().mapToDouble(Sketch::meters).sum())
                .isCloseTo(uncovered, within(20 + uncovered / 100));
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
        assertThat(route.metersLeft()).isEqualTo(arrival.metersLeft());
        assertThat(route.instructions().stream()
                        .mapToDouble(Instruction::distanceMeters)
                        .sum())
                .isCloseTo(arrival.meters(), within(0.01));
        assertThat(route.durationSeconds()).isEqualTo(arrival.seconds());
        assertThat(route.distanceMeters()).isEqualTo(arrival.meters()).isCloseTo(Sketch.meters(line), within(0.5));
        assertThat(route.secondsAlong())
                .hasSameSizeAs(line)
                .isSorted()
                .startsWith(0.0)
                .endsWith(arrival.seconds());
    }

    /** A crooked grid with gaps, bends, gates, private and one-way streets and both kinds of turn restriction. */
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
                            + pick(random, List.of("no", "no", "no", "yes", "-1"))
                            + (id % 17 == 0 ? " access=private" : "");
                    sketch.node(
                            id,
                            east - random.nextInt(70),
                            north - random.nextInt(70),
                            id % 13 == 0 ? "barrier=gate" : "");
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
