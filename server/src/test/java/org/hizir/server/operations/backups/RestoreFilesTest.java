package org.hizir.server.operations.backups;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hizir.base.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** All that a restore checks and writes before it needs a database. */
class RestoreFilesTest {
    private final Map<String, String> entries = new TreeMap<>(
            Map.of("keys/evidence-key", "made up", "map/current", "v1", "tables/stations", "S\tMerkez\n"));
    private Path backup;
    private Path data;

    @TempDir
    Path folder;

    @BeforeEach
    void nameFiles() {
        backup = folder.resolve("backup.zip");
        data = folder.resolve("data");
    }

    private void addManifest(int format, int schema, String table, String columns) {
        Map<String, String> hashes = new TreeMap<>();
        entries.forEach((name, content) ->
                hashes.put(name, HexFormat.of().formatHex(Manifest.newDigest().digest(content.getBytes(UTF_8)))));
        var tables = List.of(new Manifest.StoredTable(table, columns));
        var manifest = new Manifest(format, Instant.EPOCH, schema, 0, "", tables, List.of(), Map.of(), hashes);
        entries.put(Manifest.ENTRY, JsonMapper.shared().writeValueAsString(manifest));
    }

    private void addManifest() {
        addManifest(Manifest.FORMAT, 1, "stations", "id,name");
    }

    private void restore() throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(backup))) {
            for (var entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        Restore.run(backup, data, null, true);
    }

    private void assertRefused(String cause) {
        assertThatThrownBy(this::restore).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
        assertThat(data).doesNotExist();
    }

    private List<String> listFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .toList();
        }
    }

    @Test
    void anotherNodeGetsTheKeysAndTheMapWhichOnlyItsOwnerCanRead() throws IOException {
        addManifest();
        restore();

        Restore.refuseUnfinished(data);
        assertThat(data.resolve("map/current")).hasContent("v1");
        assertThat(data.resolve("keys/evidence-key")).hasContent("made up");
        assertThat(Files.getPosixFilePermissions(data.resolve("keys/evidence-key")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(data.resolve("database")).doesNotExist();
    }

    @Test
    void nothingIsWrittenButTheKeysAndTheMapThatTheManifestLists() throws IOException {
        for (String stray : List.of("../beside", "keys/../../beside", "map/../other", "database/cluster/PG_VERSION")) {
            entries.put(stray, "stray");
        }
        addManifest();
        entries.put("keys/unlisted", "stray");
        restore();

        assertThat(listFiles())
                .containsExactlyInAnyOrder("backup.zip", "data/lock", "data/keys/evidence-key", "data/map/current");
    }

    @Test
    void anAlteredOrMissingEntryIsNamed() {
        addManifest();
        entries.put("map/current", "v2");
        assertRefused("map/current is missing or altered");
        entries.remove("keys/evidence-key");
        assertRefused("keys/evidence-key is missing or altered");
    }

    @Test
    void anArchiveWithoutAWholeManifestIsNoBackup() {
        assertRefused("backup.json is missing");
        for (String manifest : List.of("", "{}", "[]", "{\"format\":1,")) {
            entries.put(Manifest.ENTRY, manifest);
            assertRefused("is damaged");
        }
    }

    @Test
    void aTableMustHaveItsRows() {
        addManifest(Manifest.FORMAT, 1, "units", "id");
        assertRefused("tables/units is missing");
    }

    @Test
    void columnsMustBePlainNames() {
        addManifest(Manifest.FORMAT, 1, "stations", "id) from stdin; --");
        assertRefused("tables/stations");
    }

    @Test
    void aNewerFormatAsksForANewerRelease() {
        addManifest(Manifest.FORMAT + 1, 1, "stations", "id");
        assertRefused("newer version");
    }

    @Test
    void aNewerSchemaAsksForANewerRelease() {
        addManifest(Manifest.FORMAT, 9999, "stations", "id");
        assertRefused("newer version");
    }

    @Test
    void aFolderThatHoldsAnythingIsLeftAlone() throws IOException {
        addManifest();
        Files.createFile(Files.createDirectory(data).resolve(".hidden"));

        assertThatThrownBy(this::restore).hasMessageContaining("not an empty folder");
        assertThat(listFiles()).containsExactlyInAnyOrder("backup.zip", "data/.hidden");
    }

    @Test
    void aRestoreThatStopsHalfwayLeavesAFolderThatIsRefused() {
        // The first takes the name of the folder that the second needs.
        entries.putAll(Map.of("map/versions", "", "map/versions/v1/source", ""));
        addManifest();

        assertThatThrownBy(this::restore).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Restore.refuseUnfinished(data)).hasMessageContaining("did not finish");
    }
}
