package org.hizir.server.core.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One database, which each test leaves stopped and with its row in it. */
@Tag("slow")
class EmbeddedDatabaseTest {
    private static Path dataFolder;
    private static PostgresFolder folder;

    @BeforeAll
    static void create(@TempDir Path temporary) throws IOException {
        dataFolder = Files.createDirectories(temporary.resolve("data folder"));
        folder = PostgresFolder.in(dataFolder);
        try (Database database = Database.startIn(dataFolder)) {
            new Sql(database.pool()).update("insert into stations values ('S', 'Iğdır Şoförü', 40, 29)");
        }
    }

    @AfterEach
    void isStopped() {
        assertThat(folder.isRunning()).isFalse();
    }

    private static String ask(Database database, String expression) {
        return new Sql(database.pool()).get("select (" + expression + ")::text as answer", row -> row.text("answer"));
    }

    private static Database connectTo(String url) {
        return Database.connectTo(url, Database.Schema.upgrade);
    }

    private static void assertStartsWithItsRow() {
        try (Database database = Database.startIn(dataFolder)) {
            assertThat(ask(database, "select name from stations")).isEqualTo("Iğdır Şoförü");
        }
    }

    @Test
    void itIsDurablePrivateAndTheSameOnEveryHost() throws IOException {
        try (Database database = Database.startIn(dataFolder)) {
            assertThat(Stream.of("fsync", "synchronous_commit", "full_page_writes", "data_checksums")
                            .map(name -> ask(database, "current_setting('" + name + "')")))
                    .containsOnly("on");
            assertThat(ask(database, "current_setting('listen_addresses')")).isEqualTo("127.0.0.1");
            assertThat(ask(database, "lower('IŞ')")).isEqualTo("iş");
            String withoutPassword =
                    folder.getUrl(folder.findPort().orElseThrow()).replaceAll("password=.*", "password=guess");
            assertThatThrownBy(() -> connectTo(withoutPassword))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cannot be reached");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.passwordFile())))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void itIsStartedAgainWhenItIsKilled() {
        try (Database database = Database.startIn(dataFolder)) {
            new Sql(database.pool())
                    .update("insert into hospitals values ('H', 'Devlet', 40, 29, null, true, '{}', '{}')");

            folder.findNamedProcess().orElseThrow().destroyForcibly();

            await().until(() -> !folder.isRunning());
            database.restartIfDead();
            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> folder.isRunning()
                            && ask(database, "select name from hospitals").equals("Devlet"));
        }
    }

    @Test
    void aPidFileThatNamesSomeoneElsesProcessHarmsNeitherOfThem() throws IOException {
        Process bystander = new ProcessBuilder("sleep", "600").start();
        try {
            Files.writeString(folder.pidFile(), bystander.pid() + "\n" + folder.cluster() + "\n1700000000\n5432\n");

            assertStartsWithItsRow();

            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void itCanLiveOnAnotherDiskBehindALink(@TempDir Path disk) throws IOException {
        Path moved = Files.move(folder.root(), disk.resolve("database"));
        Files.createSymbolicLink(folder.root(), moved);

        try (Database database = Database.startIn(dataFolder)) {
            assertThat(PostgresFolder.in(dataFolder).isRunning()).isTrue();
            assertThat(ask(database, "select id from stations")).isEqualTo("S");
        } finally {
            Files.delete(folder.root());
            Files.move(moved, folder.root());
        }
    }

    @Test
    void aPidFileThatAPowerCutLeftEmptyIsNoObstacle() throws IOException {
        Files.writeString(folder.pidFile(), "");

        assertStartsWithItsRow();
    }

    @ParameterizedTest
    @CsvSource({
        "database/cluster/global/pg_control, Nothing was deleted",
        "database/cluster/PG_VERSION, Nothing was deleted",
        "database/cluster, is gone",
        "keys/database-password, is missing"
    })
    void aDatabaseThatCannotStartIsLeftAsItIs(String lostFile, String expected) throws IOException {
        Path kept = Files.move(dataFolder.resolve(lostFile), dataFolder.resolve("kept"));

        assertThatThrownBy(() -> Database.startIn(dataFolder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(expected);

        Files.move(kept, dataFolder.resolve(lostFile));
        assertStartsWithItsRow();
    }

    @Test
    void anExternalDatabaseMustBeUtf8AndOursAndNotFromANewerVersion() throws IOException {
        try (Database server = Database.startIn(dataFolder)) {
            Sql sql = new Sql(server.pool());
            sql.update("create database latin encoding 'LATIN1' locale_provider libc template template0");
            sql.update("create database newer");
            String url = folder.getUrl(folder.findPort().orElseThrow());
            assertThatThrownBy(() -> Database.connectTo(url.replace("/postgres?", "/newer?"), Database.Schema.asItIs))
                    .hasMessageContaining("not yet set up");
            try (Database newer = connectTo(url.replace("/postgres?", "/newer?"))) {
                new Sql(newer.pool())
                        .update(
                                "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'hizir', now(), 1, true)");
            }

            assertThatThrownBy(() -> connectTo(url.replace("/postgres?", "/latin?")))
                    .hasMessageContaining("ENCODING 'UTF8'");
            assertThatThrownBy(() -> connectTo(url.replace("/postgres?", "/newer?")))
                    .hasMessageContaining("another version of Hızır");
            assertThatThrownBy(() -> connectTo("postgres://me:secret@127.0.0.1/x"))
                    .hasMessageContaining("must look like")
                    .hasMessageNotContaining("secret@");
        }
    }
}
