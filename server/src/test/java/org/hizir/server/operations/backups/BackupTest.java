package org.hizir.server.operations.backups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hizir.maps.MapStore;
import org.hizir.server.core.journal.Verification;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.testing.MappedCentreTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest extends MappedCentreTest {
    @TempDir
    Path folder;

    private Path backUp() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Database database = Database.joinIn(dataFolder)) {
            Backup.write(database, dataFolder, folder.resolve("backup.zip"));
        }
        return folder.resolve("backup.zip");
    }

    @Test
    void aRestoredCentreHasEveryRowItsKeysAndItsMapAndGoesOnCounting() throws IOException {
        addUnits("A");
        long caseId = admin.post(
                        "/cases", "reason", "medical", "priority", "red", "note", "Iğdır\t\\N\n\\.\n\"Şoförü\"")
                .id();
        fill(formOf(send("A", caseId).id()), Map.of("name", "Işıl")).ok();
        track("A", STATION, START).ok();
        Path restored = folder.resolve("restored");
        Manifest manifest = Restore.run(backUp(), restored, null, false);

        assertThat(restored.resolve("keys/evidence-key"))
                .hasSameBinaryContentAs(dataFolder.resolve("keys/evidence-key"));
        assertThat(new MapStore(restored).findSummary()).isEqualTo(new MapStore(dataFolder).findSummary());
        try (Database database = Database.startIn(restored)) {
            Sql copy = new Sql(database.pool());
            for (String table : List.of(
                    "cases", "missions", "forms", "case_entries", "case_facts", "fixes", "users", "credentials")) {
                String query = "select each::text as row from " + table + " each order by 1";
                assertThat(copy.list(query, row -> row.text("row")))
                        .as(table)
                        .isNotEmpty()
                        .isEqualTo(sql.list(query, row -> row.text("row")));
            }
            assertThat(Verification.of(copy))
                    .isEqualTo(new Verification(manifest.journalEntries(), manifest.journalHead(), null));
            assertThat(copy.<Long>get("select nextval('cases_id_seq') as id", row -> row.whole("id")))
                    .isGreaterThan(caseId);
            assertThat(copy.exists("select from pg_trigger where tgenabled = 'D'"))
                    .isFalse();
        }
        assertThatThrownBy(() -> Restore.run(folder.resolve("backup.zip"), restored, null, false))
                .hasMessageContaining("not an empty folder");
    }

    @Test
    void aDamagedOrNewerBackupIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path file = backUp();
        byte[] whole = Files.readAllBytes(file);
        Path target = folder.resolve("never");
        Files.write(file, Arrays.copyOf(whole, whole.length - 100));
        assertThatThrownBy(() -> Restore.run(file, target, null, false)).hasMessageContaining("is damaged");
        Map.of("tables/users", "users is missing or altered", Manifest.ENTRY, "newer version")
                .forEach((entry, refusal) -> assertThatThrownBy(() -> {
                            try (var zip = FileSystems.newFileSystem(Files.write(file, whole))) {
                                Files.writeString(
                                        zip.getPath(entry),
                                        Files.readString(zip.getPath(entry))
                                                .replace("\"schema\":", "\"schema\":9")
                                                .replace("\tadmin\t", "\tclerk\t"));
                            }
                            Restore.run(file, target, null, false);
                        })
                        .hasMessageContaining(refusal));
        assertThat(target).doesNotExist();
    }
}
