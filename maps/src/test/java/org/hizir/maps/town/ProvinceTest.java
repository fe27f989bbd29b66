package org.hizir.maps.town;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapStore;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Region;
import org.hizir.maps.routing.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvinceTest {
    @TempDir
    Path folder;

    private Path write(long seed, int segments, String name) {
        Province.write(seed, segments, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void isTheSameForOneSeedAndLeavesNoOtherFile() throws IOException {
        assertThat(Files.mismatch(write(1, 500, "a"), write(1, 500, "b"))).isEqualTo(-1);
        assertThat(Files.mismatch(folder.resolve("a"), write(2, 500, "c"))).isPositive();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "c");
    }

    @Test
    void hasTheSizeAskedForAndEveryNeighbourhoodCanBeReached() {
        Path file = write(7, 16_000, "province.osm");
        MapStore store = new MapStore(folder);

        assertThat(store.importFile(file, progress -> {}).roadSegments()).isCloseTo(16_000, withinPercentage(3));

        Features features = Features.read(file);
        assertThat(features.madeUp()).isTrue();
        assertThat(features.regions())
                .filteredOn(region -> region.level() == Region.Level.DISTRICT)
                .hasSize(2);
        Point first = features.landmarks().get(0).point();
        try (CityMap map = store.open().orElseThrow()) {
            assertThat(features.landmarks())
                    .hasSizeGreaterThan(60)
                    .allSatisfy(landmark -> assertThat(map.roads()
                                    .route(new Origin(first, null), landmark.point())
                                    .distanceMeters())
                            .isGreaterThan(first.metersTo(landmark.point()) - 100));
        }
    }
}
