package org.hizir.server.operations.backups;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestOutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.maps.MapStore;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.Sql;
import org.postgresql.PGConnection;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** Writes a backup from one snapshot of the database, which holds up nobody's work. */
public final class Backup {
    /** Lists each table after those that it refers to. Partitions go with their table. */
    private static final String TABLES = """
            with recursive own as (
              select oid from pg_class where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p')
                and not relispartition and relname <> 'flyway_schema_history'),
            depths (oid, depth) as (
              select oid, 0 from own
              union select conrelid, depth + 1 from depths join pg_constraint on confrelid = depths.oid and conrelid <> confrelid)
            select oid::regclass::text as name, (select string_agg(quote_ident(attname), ',' order by attnum) from pg_attribute
              where attrelid = oid and attnum > 0 and not attisdropped) as columns
            from depths join own using (oid) group by oid order by max(depth), 1""";

    private interface Content {
        void writeTo(OutputStream out) throws IOException, SQLException;
    }

    private final ZipOutputStream zip;
    private final Map<String, String> hashes = new TreeMap<>();

    private Backup(ZipOutputStream zip) {
        this.zip = zip;
        zip.setLevel(Deflater.BEST_SPEED);
    }

    /** The file appears whole or not at all, and only its owner can read it. It replaces nothing but an earlier backup. */
    public static Manifest write(Database database, Path dataFolder, Path file) {
        Sql sql = new Sql(database.pool());
        Path target = file.toAbsolutePath();
        Path draft = target.resolveSibling(target.getFileName() + ".unfinished");
        if (Files.exists(target) && !isBackup(target)) {
            throw new BadInputException(file + " exists and is not a backup. Choose another name");
        }
        try {
            Manifest manifest;
            Files.deleteIfExists(draft);
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            try (Connection connection = database.connect();
                    var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                manifest = new Backup(zip).write(connection, dataFolder);
            }
            DurableFiles.publish(draft, target);
            sql.update("insert into backups (file) values (?)", target.toString());
            return manifest;
        } catch (IOException | SQLException e) {
            FileSystemUtils.deleteRecursively(draft.toFile());
            sql.update("insert into backups (file, trouble) values (?, ?)", target.toString(), e.toString());
            throw new BadInputException(
                    "The backup " + file + " was not made: " + e
                            + ". Check the folder's permissions and the free space",
                    e);
        }
    }

    private Manifest write(Connection connection, Path dataFolder) throws IOException, SQLException {
        connection.setAutoCommit(false);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        Sql snapshot = new Sql(new SingleConnectionDataSource(connection, true));
        List<Manifest.StoredTable> tables = snapshot.list(TABLES, Manifest.StoredTable.class);
        for (Manifest.StoredTable table : tables) {
            add(
                    table.entry(),
                    out -> connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyOut("copy (select " + table.columns() + " from " + table.name() + ") to stdout", out));
        }
        addFolder(dataFolder, "keys");
        Optional<String> map = new MapStore(dataFolder).findVersion();
        if (map.isPresent()) {
            addFolder(dataFolder, "map/versions/" + map.get());
            add("map/current", out -> out.write(map.get().getBytes(UTF_8)));
        }
        Manifest manifest = new Manifest(
                Manifest.FORMAT,
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                snapshot.get(
                        "select max(version::integer) as version from flyway_schema_history",
                        row -> row.count("version")),
                snapshot.get("select coalesce(max(seq), 0) as last from journal", row -> row.whole("last")),
                snapshot.find("select hash from journal order by seq desc limit 1", row -> row.text("hash"))
                        .orElse(""),
                tables,
                snapshot.list(
                        "select right(inhrelid::regclass::text, 8) as day from pg_inherits where inhparent = 'fixes'::regclass",
                        row -> row.text("day")),
                snapshot
                        .list(
                                "select sequencename::text as name, last_value from pg_sequences where schemaname = current_schema() and last_value is not null",
                                row -> Map.entry(row.text("name"), row.whole("last_value")))
                        .stream()
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)),
                hashes);
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(JsonMapper.shared().writeValueAsBytes(manifest));
        return manifest;
    }

    /** Leaves out the embedded database's password, as a restored database gets its own. */
    private void addFolder(Path dataFolder, String name) throws IOException, SQLException {
        if (Files.isDirectory(dataFolder.resolve(name))) {
            try (Stream<Path> files = Files.walk(dataFolder.resolve(name), FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(each -> Files.isRegularFile(each) && !each.endsWith("database-password"))
                        .toList()) {
                    add(dataFolder.relativize(file).toString(), out -> Files.copy(file, out));
                }
            }
        }
    }

    private void add(String name, Content content) throws IOException, SQLException {
        zip.putNextEntry(new ZipEntry(name));
        var hashing = new DigestOutputStream(zip, Manifest.newDigest());
        var out = new BufferedOutputStream(hashing, 1 << 16);
        content.writeTo(out);
        out.flush();
        hashes.put(name, HexFormat.of().formatHex(hashing.getMessageDigest().digest()));
    }

    private static boolean isBackup(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Manifest.ENTRY) != null;
        } catch (IOException notAnArchive) {
            return false;
        }
    }
}
