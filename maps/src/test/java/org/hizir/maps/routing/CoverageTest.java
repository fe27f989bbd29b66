package org.hizir.maps.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hizir.maps.routing.Sketch.at;
import static org.hizir.maps.routing.Sketch.ladder;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
    @TempDir
    Path folder;

    @Test
    void whatIsBeyondTheTimeIsUncoveredInFewLines() {
        Roads roads = ladder("").toRoads(folder);

        Coverage one = roads.cover(List.of(new Origin(at(200, 100), null)), 9);
        Coverage none = roads.cover(List.of(), 600);

        assertThat(one.totalMeters()).isCloseTo(1400, within(1.0));
        assertThat(one.uncoveredMeters()).isCloseTo(1400 - 2 * 9 * 25 / 3.6, within(20.0));
        assertThat(none.uncoveredMeters()).isEqualTo(none.totalMeters());
        assertThat(none.uncovered()).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void eachStationHasTheStreetsThatItReachesFirst() {
        List<Area> areas = ladder("").toRoads(folder).divide(List.of(at(0, 100), at(0, 9000), at(400, 100)));

        assertThat(areas).extracting(Area::station).containsExactly(0, 1, 2);
        assertThat(areas.get(1).lines()).isEmpty();
        assertThat(areas.get(0).lines().stream().flatMap(List::stream))
                .allMatch(point -> point.lon() <= at(201, 0).lon());
        assertThat(areas.get(2).lines().stream().flatMap(List::stream))
                .allMatch(point -> point.lon() >= at(199, 0).lon());
        assertThat(areas.stream()
                        .flatMap(area -> area.lines().stream())
                        .mapToDouble(Sketch::meters)
                        .sum())
                .isCloseTo(1400, within(1.0));
    }
}
