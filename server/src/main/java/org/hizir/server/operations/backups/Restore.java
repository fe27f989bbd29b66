package org.hizir.server.operations.backups;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.server.core.platform.Database;
import org.hizir.server.core.platform.FolderLock;
import org.hizir.server.core.platform.Sql;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes a centre from a backup. Every byte is checked before anything is written. */
public final class Restore {
    private static final String UNFINISHED = "UNFINISHED-RESTORE";
    private static final Pattern OWN_FILE = Pattern.compile("(keys|map)(/[\\w-][\\w.-]*)+");
    private static final Pattern NAMES = Pattern.compile("[a-z0-9_,\"]+");
    private static final int MOST_MANIFEST_BYTES = 1 << 24;

    private final ZipFile zip;
    private final Manifest manifest;

    private Restore(ZipFile zip, Manifest manifest) {
        this.zip = zip;
        this.manifest = manifest;
    }

    /** {@code filesOnly} takes the keys and the map alone, for one more node on a database that is there already. */
    public static Manifest run(Path file, Path dataFolder, @Nullable String databaseUrl, boolean filesOnly) {
        if (Files.isRegularFile(dataFolder)
                || requireNonNullElse(dataFolder.toFile().list(), new String[0]).length > 0) {
            throw new BadInputException(
                    dataFolder + " is not an empty folder. Name a new one with --data; nothing was changed");
        }
        if (!Files.isReadable(file)) {
            throw new BadInputException(file + " cannot be read. Check that the file exists and is yours to open");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Restore restore = new Restore(zip, check(zip));
            if (restore.manifest.format() > Manifest.FORMAT || restore.manifest.schema() > Database.getNewestSchema()) {
                throw new BadInputException(
                        file + " was made by a newer version of Hızır. Restore it with that version or a later one");
            }
            restore.write(dataFolder, databaseUrl, filesOnly);
            return restore.manifest;
        } catch (IOException | JacksonException e) {
            throw new BadInputException(
                    file + " is damaged, or is not a backup (" + e.getMessage()
                            + "). Nothing was written. Try an earlier one",
                    e);
        }
    }

    /** Half a centre must not pass for a whole one. */
    public static void refuseUnfinished(Path dataFolder) {
        if (Files.exists(dataFolder.resolve(UNFINISHED))) {
            throw new BadInputException(
                    "A restore into " + dataFolder + " did not finish. Remove the folder, and restore again");
        }
    }

    private static Manifest check(ZipFile zip) throws IOException {
        Manifest manifest;
        try (InputStream in = open(zip, Manifest.ENTRY)) {
            byte[] json = in.readNBytes(MOST_MANIFEST_BYTES);
            CRC32 sum = new CRC32();
            sum.update(json);
            require(sum.getValue() == zip.getEntry(Manifest.ENTRY).getCrc(), Manifest.ENTRY);
            manifest = JsonMapper.shared()
                    .rebuild()
                    .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .build()
                    .readValue(json, Manifest.class);
        }
        for (Map.Entry<String, String> entry : manifest.hashes().entrySet()) {
            try (var in = new DigestInputStream(open(zip, entry.getKey()), Manifest.newDigest())) {
                in.transferTo(OutputStream.nullOutputStream());
                require(
                        HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(entry.getValue()),
                        entry.getKey());
            }
        }
        for (Manifest.StoredTable table : manifest.tables()) {
            require(
                    manifest.hashes().containsKey(table.entry())
                            && NAMES.matcher(table.name() + table.columns()).matches(),
                    table.entry());
        }
        return manifest;
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        require(zip.getEntry(name) != null, name);
        return zip.getInputStream(zip.getEntry(name));
    }

    private static void require(boolean sound, String entry) throws IOException {
        if (!sound) {
            throw new IOException(entry + " is missing or altered");
        }
    }

    private void write(Path dataFolder, @Nullable String databaseUrl, boolean filesOnly) {
        try (FolderLock lock = FolderLock.take(dataFolder)) {
            DurableFiles.publish(Files.createFile(dataFolder.resolve("draft")), dataFolder.resolve(UNFINISHED));
            for (String name : manifest.hashes().keySet().stream()
                    .filter(OWN_FILE.asMatchPredicate())
                    .toList()) {
                Path target = dataFolder.resolve(name);
                Path draft = Files.createTempFile(
                        DurableFiles.createPrivateFolder(requireNonNull(target.getParent())), "draft", null);
                try (InputStream in = open(zip, name);
                        OutputStream out = Files.newOutputStream(draft)) {
                    in.transferTo(out);
                }
                DurableFiles.publish(draft, target);
            }
            if (!filesOnly) {
                try (Database database = Database.createAt(dataFolder, databaseUrl, manifest.schema())) {
                    load(database);
                    database.upgrade();
                }
            }
            Files.delete(dataFolder.resolve(UNFINISHED));
        } catch (IOException | SQLException e) {
            throw new BadInputException(
                    "The restore did not finish: " + e + ". Mend that, remove " + dataFolder + ", and restore again",
                    e);
        }
    }

    /** Triggers would make again what the backup already holds. Foreign keys are still checked. */
    private void load(Database database) throws IOException, SQLException {
        try (Connection connection = database.connect()) {
            connection.setNetworkTimeout(Runnable::run, 0);
            connection.setAutoCommit(false);
            Sql sql = new Sql(new SingleConnectionDataSource(connection, true));
            manifest.fixDays().forEach(day -> sql.exists("select add_fix_day(?::date)", day));
            sql.update("truncate "
                    + manifest.tables().stream().map(Manifest.StoredTable::name).collect(joining(", ")));
            manifest.tables().forEach(table -> sql.update("alter table " + table.name() + " disable trigger user"));
            for (Manifest.StoredTable table : manifest.tables()) {
                try (InputStream in = open(zip, table.entry())) {
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy " + table.name() + " (" + table.columns() + ") from stdin", in);
                }
            }
            sql.update("set constraints all immediate");
            manifest.tables().forEach(table -> sql.update("alter table " + table.name() + " enable trigger user"));
            manifest.sequences().forEach((name, last) -> sql.exists("select setval(?::regclass, ?)", name, last));
            sql.update("delete from nodes");
            sql.update("analyze");
            connection.commit();
        }
    }
}
