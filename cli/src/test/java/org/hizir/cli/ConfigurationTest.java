package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ConfigurationTest {
    @TempDir
    Path folder;

    @Test
    void anUnknownKeyIsAnErrorThatQuotesNoValue() throws IOException {
        Path file = Files.writeString(folder.resolve("hizir.conf"), "\uFEFF# note\r\nport=1\r\ndb_ulr = secret\r\n");
        assertThatThrownBy(() -> Configuration.read(file))
                .hasMessageContaining("line 3: 'db_ulr' is not a setting")
                .hasMessageNotContaining("secret");
        assertThat(Configuration.read(Path.of("../packaging/hizir.conf")).find("backup_folder"))
                .isPresent();
    }

    @Test
    void aCentreRunsFromItsFileAndBacksItselfUp() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.writeString(
                folder.resolve("conf"),
                "data = centre\nport = 99999\nbackup_folder = kept\nbackups_kept = 1\ntime_zone = Asia/Baku\n");
        Path old =
                Files.createFile(Files.createDirectory(folder.resolve("kept")).resolve("hizir-20200101T000000Z.zip"));
        Path other = Files.createFile(folder.resolve("kept/notes.zip"));
        try (Launched centre = new Launched(folder, "HIZIR_CONFIG=conf HIZIR_PORT=0 exec \"$HIZIR\" serve")) {
            centre.signIn();
            assertThat(centre.get("/centre").get("timeZone").asString()).isEqualTo("Asia/Baku");
            await().atMost(Duration.ofMinutes(1)).until(() -> !Files.exists(old));
            assertThat(other).exists();

            Result checked = Launched.run(folder, """
                    export HIZIR_CONFIG=conf
                    head=$("$HIZIR" backup now.zip | sed 's/.* //')
                    "$HIZIR" verify --head "$head" && "$HIZIR" verify --head "9$head"
                    """);
            assertThat(checked.out()).contains("journal entries hold");
            assertThat(checked.exitCode()).isEqualTo(Hizir.NO_ANSWER);
            assertThat(checked.err()).contains("cut off or rewritten");
        }
    }
}
