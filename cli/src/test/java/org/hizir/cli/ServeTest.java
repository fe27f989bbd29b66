package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ServeTest {
    private static final String NAME = "Iğdır Şoförü";
    private static final String DATA = " --data 'veri klasörü'";

    @TempDir
    Path folder;

    private Launched serve(String locale) throws IOException {
        return new Launched(folder, "exec env " + locale + " \"$HIZIR\" serve --port 0" + DATA);
    }

    private static long openCase(Launched centre) {
        return centre.post("/cases", Map.of("reason", "medical", "priority", "red", "note", NAME))
                .get("id")
                .asLong();
    }

    private List<ProcessHandle> listDatabaseProcesses() throws IOException {
        String here = folder.toRealPath().toString();
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").startsWith(here))
                .toList();
    }

    @AfterEach
    void removeTheFolderWhoseNameThisProcessMayNotBeAbleToSpell() throws IOException {
        Launched.run(folder, "rm -rf 'veri klasörü'");
    }

    @Test
    void everyCaseOutlivesKillsOfTheServerAndTheDatabaseUnderAnyLocale() throws IOException {
        List<Long> cases = new ArrayList<>();
        try (Launched centre = serve(
                "LC_ALL=tr_TR.ISO-8859-9 HIZIR_JAVA_OPTS=\"$HIZIR_JAVA_OPTS -Duser.language=tr -Duser.country=TR\"")) {
            centre.signIn();
            cases.add(openCase(centre));
            Launched.run(folder, "\"$HIZIR\" serve --port 0" + DATA)
                    .assertRefused("already running on the data folder veri klasörü");
            centre.kill();
        }
        assertThat(listDatabaseProcesses()).as("the orphan that kill -9 leaves").isNotEmpty();

        try (Launched centre = serve("LC_ALL=C")) {
            centre.signIn();
            cases.add(openCase(centre));
            centre.kill();
            listDatabaseProcesses().forEach(ProcessHandle::destroyForcibly);
        }

        try (Launched centre = serve("")) {
            centre.signIn();
            assertThat(cases)
                    .allSatisfy(id -> assertThat(
                                    centre.get("/cases/" + id).get("note").asString())
                            .isEqualTo(NAME));
        }
        assertThat(listDatabaseProcesses()).as("after a clean stop").isEmpty();
        assertThat(Launched.run(folder, "\"$HIZIR\" verify" + DATA).out()).startsWith("All 6 journal entries hold");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "LC_ALL=C", "LANG=tr_TR.ISO-8859-9", "LANG=xx_XX.UTF-8", "HIZIR_JAVA_OPTS=-Duser.language=tr"
            })
    void outputIsTheSameUnderAnyLocale(String locale) throws IOException {
        Result result = Launched.run(
                folder,
                "echo 'ID;ADI;Enlem;Boylam\nI;" + NAME + ";39,92;44,04' >ığ.csv\n" + locale
                        + " \"$HIZIR\" import stations ığ.csv --dry-run --format csv; rm ığ.csv");

        assertThat(result.out()).as(result.err()).isEqualTo("id,name,lat,lon\nI," + NAME + ",39.92,44.04\n");
    }

    @Test
    void aShortFirstPasswordIsRefusedAndLeavesNothingRunning() throws IOException {
        Launched.run(folder, "HIZIR_ADMIN_PASSWORD=short \"$HIZIR\" serve --port 0")
                .assertRefused("HIZIR_ADMIN_PASSWORD must have 12");

        assertThat(listDatabaseProcesses()).isEmpty();
    }
}
