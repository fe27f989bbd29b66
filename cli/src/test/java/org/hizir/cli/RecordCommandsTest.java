package org.hizir.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.hizir.server.core.access.Users;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Sql;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that work on a centre's records while it is not running. */
@Tag("slow")
class RecordCommandsTest {
    @TempDir
    Path folder;

    @Test
    void anImportIsJournalledAndVerifyFindsTampering() throws IOException {
        String data = folder.resolve("data").toString();
        String file = Files.writeString(folder.resolve("s.csv"), "id,name,lat,lon\nS,Merkez,40,29\nT,Tepe,41,29\n")
                .toString();

        assertThat(Result.run("import", "stations", file, "--data", data, "--format", "json")
                        .out())
                .isEqualToIgnoringNewLines("{\"added\":2,\"updated\":0,\"unchanged\":0}");
        assertThat(Result.run("verify", "--data", data).out()).startsWith("All 3 journal entries hold");
        try (Database database = Database.startIn(Path.of(data))) {
            new Sql(database.pool()).update("update journal set actor = 'someone' where seq = 2");
        }

        Result tampered = Result.run("verify", "--data", data);
        assertThat(tampered.exitCode()).isEqualTo(Hizir.NO_ANSWER);
        assertThat(tampered.err()).contains("entry 2 was altered");
    }

    @Test
    void aLostPasswordIsReplaced() {
        try (Database database = Database.startIn(folder)) {
            Sql sql = new Sql(database.pool());
            new Users(sql, new Journal(sql, Clock.systemUTC())).addFirstAdmin(null);
        }

        assertThat(Result.run("password", "admin", "--data", folder.toString())
                        .out()
                        .strip())
                .hasSize(32);
        Result.run("password", "nobody", "--data", folder.toString()).assertRefused("There is no user nobody");
    }

    @Test
    void aMistypedFolderIsNotMadeIntoACentre() {
        Result.run("verify", "--data", folder.resolve("typo").toString()).assertRefused("no centre's database");

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDryRunKeepsAFormulaFromRunningInASpreadsheet() throws IOException {
        String file = Files.writeString(folder.resolve("s.csv"), "id,name,lat,lon\n007,=2+2,-3.5,29\n")
                .toString();

        assertThat(Result.run("import", "stations", file, "--dry-run", "--format", "csv")
                        .out())
                .isEqualTo("id,name,lat,lon\n007,'=2+2,-3.5,29\n");
    }

    @Test
    void searchKnowsTheCentresOwnNames() throws IOException {
        String data = folder.resolve("data").toString();
        Path map = Files.writeString(folder.resolve("m.osm"), """
                <osm version="0.6"><node id="1" lat="40" lon="29"/><node id="2" lat="40.01" lon="29"/>
                <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/><tag k="name" v="Lale Sokağı"/></way></osm>""");
        Path names = Files.writeString(folder.resolve("n.csv"), "id,name,lat,lon\n1,Çınar Kahvesi,40.005,29\n");
        Result.run("map", "import", map.toString(), "--data", data);
        Result.run("import", "names", names.toString(), "--data", data);

        assertThat(Result.run("map", "search", "cinar", "--data", data).out()).contains("Çınar Kahvesi");
    }
}
