package org.hizir.server.core.platform;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Properties;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The centre's PostgreSQL, embedded or external, migrated and ready for use. */
public final class Database implements AutoCloseable {
    /** What may be done to the tables. Only whoever knows that no older centre is using them may upgrade them. */
    public enum Schema {
        upgrade,
        createIfEmpty,
        asItIs
    }

    /** A stalled disk or a cut link must end in a 503, not in requests that hang. */
    private static final String SOCKET_TIMEOUT_SECONDS = "15";

    private final String url;
    private final @Nullable EmbeddedPostgres embedded;
    private final HikariDataSource pool = new HikariDataSource();

    private Database(String url, @Nullable EmbeddedPostgres embedded) {
        this.url = url;
        this.embedded = embedded;
        pool.setJdbcUrl(url);
        pool.setPoolName("database");
        pool.addDataSourceProperty("socketTimeout", SOCKET_TIMEOUT_SECONDS);
        // The detail of an error quotes the row, which must not reach a log.
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        pool.setMaximumPoolSize(16);
        pool.setMinimumIdle(4);
        pool.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        // Nothing is acknowledged before it is on disk, however an external server is tuned.
        pool.setConnectionInitSql(
                "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'");
    }

    /** Starts the database in a data folder whose lock the caller holds. */
    public static Database startIn(Path dataFolder) {
        try {
            EmbeddedPostgres embedded = EmbeddedPostgres.start(dataFolder);
            return new Database(embedded.url(), embedded).prepare(Schema.upgrade);
        } catch (IOException e) {
            throw new BadInputException("The database in " + dataFolder + " cannot be started: " + e, e);
        }
    }

    /** Connects to the embedded database of a centre that is running. */
    public static Database joinIn(Path dataFolder) {
        try {
            PostgresFolder folder = PostgresFolder.in(dataFolder);
            int port = folder.findPort()
                    .orElseThrow(() -> new BadInputException("The centre on " + dataFolder + " is still starting, or"
                            + " uses an external database. Try again in a moment, or set HIZIR_DB_URL as it does"));
            return connectTo(folder.getUrl(port), Schema.asItIs);
        } catch (IOException e) {
            throw new BadInputException("The database in " + dataFolder + " cannot be reached: " + e, e);
        }
    }

    public static Database connectTo(String jdbcUrl, Schema schema) {
        return new Database(checkUrl(jdbcUrl), null).prepare(schema);
    }

    private static String checkUrl(String jdbcUrl) {
        if (!jdbcUrl.startsWith("jdbc:postgresql:") || Driver.parseURL(jdbcUrl, null) == null) {
            throw new BadInputException(
                    "HIZIR_DB_URL must look like jdbc:postgresql://HOST:5432/DATABASE?user=NAME&password=SECRET");
        }
        return jdbcUrl;
    }

    /** An empty database with the tables of an earlier version, for a backup of that version to be loaded into. */
    public static Database createAt(Path dataFolder, @Nullable String externalUrl, int schema) throws IOException {
        EmbeddedPostgres embedded = externalUrl == null ? EmbeddedPostgres.start(dataFolder) : null;
        Database database =
                new Database(embedded == null ? checkUrl(requireNonNull(externalUrl)) : embedded.url(), embedded);
        try {
            database.requireUtf8();
            if (new Sql(database.pool).exists("select from pg_tables where schemaname = current_schema()")) {
                throw new BadInputException(
                        "The database in HIZIR_DB_URL is not empty. Restore into a new one, and remove " + dataFolder
                                + " first");
            }
            database.configureFlyway().target(Integer.toString(schema)).load().migrate();
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public void upgrade() {
        migrate(Schema.upgrade);
    }

    public static int getNewestSchema() throws IOException {
        return Stream.of(new PathMatchingResourcePatternResolver().getResources("classpath*:db/migration/V*.sql"))
                .mapToInt(script ->
                        Integer.parseInt(String.valueOf(script.getFilename()).replaceFirst("V(\\d+)__.*", "$1")))
                .max()
                .orElseThrow();
    }

    public static boolean existsIn(Path dataFolder) {
        // Not Files.exists, which takes a folder that we may not look into for an empty one.
        return !Files.notExists(dataFolder.resolve("database/cluster"));
    }

    /** Destroys the database in a data folder whose lock the caller holds. Only a demo does this. */
    public static void eraseIn(Path dataFolder) throws IOException {
        PostgresFolder folder = PostgresFolder.in(dataFolder);
        folder.killProcesses();
        Files.deleteIfExists(folder.passwordFile());
        DurableFiles.deleteTree(folder.cluster());
    }

    /** Does nothing for an external database, or for one that another process runs. */
    void restartIfDead() {
        if (embedded != null) {
            embedded.restartIfDead();
        }
    }

    public DataSource pool() {
        return pool;
    }

    /** A connection outside the pool, for a listener that keeps it. */
    public Connection connect() throws SQLException {
        Properties defaults = new Properties();
        defaults.setProperty("socketTimeout", SOCKET_TIMEOUT_SECONDS);
        return DriverManager.getConnection(url, defaults);
    }

    private Database prepare(Schema schema) {
        try {
            requireUtf8();
            migrate(schema);
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void requireUtf8() {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet encoding = statement.executeQuery("show server_encoding")) {
            if (encoding.next() && !encoding.getString(1).equals("UTF8")) {
                throw new BadInputException("The database's encoding is " + encoding.getString(1)
                        + ", which would damage Turkish text. Create it with ENCODING 'UTF8'");
            }
        } catch (SQLException e) {
            throw new BadInputException("The database cannot be reached: " + e.getMessage(), e);
        }
    }

    private FluentConfiguration configureFlyway() {
        return Flyway.configure()
                // Not the pool, as a migration may take longer than its time-out.
                .dataSource(new DriverManagerDataSource(url))
                // By default Flyway passes over migrations that it does not know.
                .ignoreMigrationPatterns(new String[0]);
    }

    private void migrate(Schema schema) {
        try {
            Flyway flyway = configureFlyway().load();
            if (schema != Schema.upgrade) {
                MigrationInfoService state = flyway.info();
                if (state.pending().length > 0 && (schema == Schema.asItIs || state.applied().length > 0)) {
                    throw new BadInputException(
                            "The database is not yet set up for this version. Start the centre with it first");
                }
            }
            flyway.migrate();
        } catch (FlywayValidateException e) {
            throw new BadInputException(
                    "The database was written by another version of Hızır, probably a newer one, and was left untouched."
                            + " Run that version or a later one",
                    e);
        } catch (FlywayException e) {
            throw new BadInputException(
                    "The database cannot be set up. It must be empty or Hızır's own, and its user must be allowed to"
                            + " create tables. " + e.getMessage(),
                    e);
        }
    }

    @Override
    public void close() {
        pool.close();
        if (embedded != null) {
            embedded.close();
        }
    }
}
