package org.hizir.maps.town;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hizir.base.Point;
import org.hizir.maps.features.AreaIndex;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Landmark;
import org.hizir.maps.features.Region;
import org.hizir.maps.features.Road;
import org.hizir.maps.features.Shapes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

@Tag("slow")
class TownTest {
    @TempDir
    Path folder;

    @Test
    void isTheSameForOneSeedAndDiffersForAnother() throws IOException {
        Path first = write(1, "first.osm");

        assertThat(Files.mismatch(first, write(1, "again.osm"))).isEqualTo(-1);
        assertThat(Files.mismatch(first, write(2, "other.osm"))).isPositive();
        assertThat(Files.readString(first)).contains("This town is made up");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 42, 112, -7, Long.MAX_VALUE})
    void isAWholeTown(long seed) {
        Features town = Features.read(write(seed, "town.osm"));

        assertThat(town.madeUp()).isTrue();
        assertThat(town.findTownName()).hasValue("Hayalören");
        assertEveryStreetLeadsToEveryOther(town.roads());
        assertThat(town.roads())
                .filteredOn(road -> road.traits().contains(Road.Trait.ONEWAY))
                .hasSizeGreaterThan(20);
        assertOnlyAFewBridgesCrossTheRiver(town);
        assertServesBothBanks(town, Landmark.Kind.HOSPITAL, 3);
        assertServesBothBanks(town, Landmark.Kind.AMBULANCE_STATION, 6);
        assertEveryHouseHasItsOwnAddress(town);
    }

    private static void assertEveryStreetLeadsToEveryOther(List<Road> roads) {
        Map<Point, List<Point>> forwards = new HashMap<>();
        Map<Point, List<Point>> backwards = new HashMap<>();
        BiConsumer<Point, Point> allow = (from, to) -> {
            forwards.computeIfAbsent(from, point -> new ArrayList<>()).add(to);
            backwards.computeIfAbsent(to, point -> new ArrayList<>()).add(from);
        };
        Set<Point> all = new HashSet<>();
        for (Road road : roads) {
            for (int i = 1; i < road.line().getNumPoints(); i++) {
                Point from = Shapes.pointAt(road.line(), i - 1);
                Point to = Shapes.pointAt(road.line(), i);
                Collections.addAll(all, from, to);
                allow.accept(from, to);
                if (!road.traits().contains(Road.Trait.ONEWAY)) {
                    allow.accept(to, from);
                }
            }
        }
        Point start = all.iterator().next();
        assertThat(List.of(countReached(start, forwards), countReached(start, backwards)))
                .containsOnly(all.size());
    }

    private static int countReached(Point start, Map<Point, List<Point>> steps) {
        Set<Point> reached = new HashSet<>(List.of(start));
        Deque<Point> frontier = new ArrayDeque<>(reached);
        while (!frontier.isEmpty()) {
            steps.getOrDefault(frontier.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(frontier::push);
        }
        return reached.size();
    }

    private static void assertOnlyAFewBridgesCrossTheRiver(Features town) {
        PreparedGeometry river =
                PreparedGeometryFactory.prepare(town.waterways().get(0).line());
        assertThat(town.roads())
                .filteredOn(road -> river.intersects(road.line()))
                .hasSizeBetween(3, 4)
                .allMatch(road -> road.traits().contains(Road.Trait.BRIDGE));
    }

    private static void assertServesBothBanks(Features town, Landmark.Kind kind, int count) {
        LineString river = town.waterways().get(0).line();
        assertThat(town.landmarks())
                .filteredOn(landmark -> landmark.kind() == kind)
                .hasSize(count)
                .map(landmark -> isSouthOf(river, landmark.point()))
                .contains(true, false);
    }

    private static boolean isSouthOf(LineString river, Point point) {
        return Shapes.line(point.lon(), point.lat(), point.lon(), 90)
                                .intersection(river)
                                .getNumPoints()
                        % 2
                == 1;
    }

    private static void assertEveryHouseHasItsOwnAddress(Features town) {
        List<Region> neighbourhoods = town.regions().stream()
                .filter(region -> region.level() == Region.Level.NEIGHBOURHOOD)
                .toList();
        AreaIndex<Region> index = new AreaIndex<>(neighbourhoods, Region::outline);
        assertThat(neighbourhoods).hasSizeGreaterThan(8).allMatch(region -> region.outline() != null);
        assertThat(town.houses())
                .hasSizeGreaterThan(4_000)
                .allMatch(house -> index.find(house.point()).isPresent());
        assertThat(town.houses().stream()
                        .map(house -> house.street() + house.number())
                        .distinct()
                        .count())
                .isEqualTo(town.houses().size());
    }

    private Path write(long seed, String name) {
        Town.write(seed, folder.resolve(name));
        return folder.resolve(name);
    }
}
