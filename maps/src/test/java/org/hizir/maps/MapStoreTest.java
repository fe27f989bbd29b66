package org.hizir.maps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hizir.maps.routing.Sketch.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class MapStoreTest {
    private static final String STREET = new Sketch()
            .node(1, 0, 0)
            .node(2, 300, 0)
            .way(1, "name=Ilıca", 1, 2)
            .toXml();

    @TempDir
    Path folder;

    private Path root;
    private MapStore store;

    @BeforeEach
    void createStore() {
        root = folder.resolve("data/map");
        store = new MapStore(folder.resolve("data"));
    }

    private MapSummary importBytes(String name, byte[] bytes) throws IOException {
        return store.importFile(Files.write(folder.resolve(name), bytes), step -> {});
    }

    private MapSummary importStreet(String name) throws IOException {
        return importBytes(name, STREET.getBytes(UTF_8));
    }

    private void assertRefused(byte[] bytes) {
        var before = store.findVersion();
        assertThatThrownBy(() -> importBytes("bad.osm.pbf", bytes), "%s bytes", bytes.length)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("bad.osm.pbf").toString());
        assertThat(store.findVersion()).isEqualTo(before);
        assertThat(root.resolve("draft")).doesNotExist();
    }

    private static void assertWorks(CityMap map) {
        assertThat(map.roads().route(new Origin(at(0, 0), null), at(300, 0)).distanceMeters())
                .isBetween(299.0, 301.0);
        assertThat(map.places().search("ilica", 1)).hasSize(1);
        assertThat(map.tiles().get(15, 19387, 12523)).isNotEmpty();
    }

    @Test
    void aNewFolderHasNoMap() {
        assertThat(store.findVersion()).isEmpty();
        assertThat(store.open()).isEmpty();
    }

    @Test
    void anImportedMapOpensAsItWasDescribed() throws IOException {
        MapSummary summary = importStreet("village.osm");

        assertThat(summary.name()).isEqualTo("village");
        assertThat(summary.attribution()).contains("OpenStreetMap");
        assertThat(summary.roadSegments()).isEqualTo(1);
        assertThat(store.findVersion()).contains(summary.version());
        assertThat(store.findSummary()).contains(summary);
        assertThat(store.open().orElseThrow().summary()).isEqualTo(summary);
        assertWorks(store.open().orElseThrow());
    }

    @Test
    void aFileIsKnownByItsContentAndNotItsName() throws IOException {
        assertThat(importBytes("download", StreetPbf.write(5)).roadSegments()).isEqualTo(5);
        assertThat(importStreet("map.pbf").roadSegments()).isEqualTo(1);
    }

    @Test
    void aFileCutOffAtAnyByteLeavesTheOldMapInUse() throws IOException {
        importStreet("old.osm");

        for (byte[] whole : List.of(StreetPbf.write(5), STREET.getBytes(UTF_8))) {
            for (int length = 0; length < whole.length; length++) {
                assertRefused(Arrays.copyOf(whole, length));
            }
        }

        assertWorks(store.open().orElseThrow());
    }

    @Test
    void aPbfCutAtOrJustAfterTheEndOfAFullBlockIsRefused() throws IOException {
        byte[] whole = StreetPbf.write(StreetPbf.WAYS_PER_BLOCK + 1);
        int lastBlock = new String(whole, ISO_8859_1).lastIndexOf("OSMData") - 6;

        for (int length = lastBlock; length <= lastBlock + 4; length++) {
            assertRefused(Arrays.copyOf(whole, length));
        }
        assertThat(importBytes("whole.pbf", whole).roadSegments()).isEqualTo(StreetPbf.WAYS_PER_BLOCK + 1);
    }

    @Test
    void aPbfWithATownsBuildingsButNoRelationsIsTakenForCutOff() {
        assertThatThrownBy(() -> importBytes("cut.pbf", StreetPbf.write(6_000, true)))
                .hasMessageContaining("cut off after its ways");
    }

    @Test
    void progressRisesThroughEveryStepToAHundred() throws IOException {
        List<Progress> reports = new ArrayList<>();

        store.importFile(Files.writeString(folder.resolve("village.osm"), STREET), reports::add);

        assertThat(reports)
                .extracting(Progress::percent)
                .isSorted()
                .startsWith(0)
                .endsWith(100);
        assertThat(reports)
                .extracting(Progress::step)
                .startsWith("Reading the map")
                .endsWith("Saving");
    }

    @Test
    void foreignRoadlessAndMissingFilesAreRefused() {
        for (String text : List.of(
                "id,name\n1,Moda\n",
                "<html><body>404</body></html>",
                "<osm version='0.6'/>",
                STREET.replace("residential", "steps"))) {
            assertRefused(text.getBytes(UTF_8));
        }
        for (Path path : List.of(folder, folder.resolve("missing.osm"))) {
            assertThatThrownBy(() -> store.importFile(path, step -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(path.toString());
        }
    }

    @Test
    void whatAKilledImportLeftIsClearedByTheNext() throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("draft/roads")).resolve("edges"), "half");
        Files.createDirectories(root.resolve("versions/never-switched-to"));
        Files.createFile(root.resolve("lock"));

        String version = importStreet("village.osm").version();

        assertThat(root.resolve("versions").toFile().list()).containsExactly(version);
        assertWorks(store.open().orElseThrow());
    }

    @Test
    void twoVersionsAreKeptAndAnOpenMapOutlivesItsFiles() throws IOException {
        importStreet("first.osm");
        CityMap first = store.open().orElseThrow();

        String second = importStreet("second.osm").version();
        String third = importStreet("third.osm").version();

        assertThat(root.resolve("versions").toFile().list()).containsExactlyInAnyOrder(second, third);
        assertWorks(first);
        first.close();
        assertWorks(first);
    }

    @Test
    void importsAtOnceTakeTurnsWhileReadersAlwaysSeeAWholeMap() throws Exception {
        importStreet("first.osm");
        Path file = folder.resolve("first.osm");
        Callable<MapSummary> importing = () -> new MapStore(folder.resolve("data")).importFile(file, step -> {});
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<MapSummary>> imports =
                    Stream.generate(() -> threads.submit(importing)).limit(4).toList();
            while (!imports.stream().allMatch(Future::isDone)) {
                assertWorks(store.open().orElseThrow());
            }
            for (Future<MapSummary> each : imports) {
                assertThat(each.get().roadSegments()).isEqualTo(1);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aMapStoredByAnotherReleaseIsRebuiltFromItsSource() throws IOException {
        Path old = root.resolve("versions").resolve(importStreet("village.osm").version());
        Files.delete(folder.resolve("village.osm"));
        Files.writeString(old.resolve("map.properties"), "format=0\nname=Iğdır\n");
        DurableFiles.deleteTree(old.resolve("roads"));

        CityMap map = store.open().orElseThrow();

        assertWorks(map);
        assertThat(map.summary().name()).isEqualTo("Iğdır");
        assertThat(store.findVersion()).contains(map.summary().version());
    }

    @Test
    void aDamagedMapSaysWhatToDoAndAnImportMendsIt() throws IOException {
        String version = importStreet("village.osm").version();
        Files.writeString(root.resolve("versions").resolve(version).resolve("roads/edges"), "damaged");

        assertThatThrownBy(store::open).isInstanceOf(BadInputException.class).hasMessageContaining("map import");
        importStreet("village.osm");
        assertWorks(store.open().orElseThrow());
    }
}
