package org.hizir.cli.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.postgresql.PGConnection;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The rows in a release's backup. They show the loss of what no route gives, such as hashes and idempotency keys. */
public final class KeptRows {
    /**
     * A migration that reshapes a table on purpose adds it here, and tests by itself what became of its rows. A node's row
     * changes with each heartbeat.
     */
    private static final Set<String> NOT_COMPARED = Set.of("nodes");

    private KeptRows() {}

    /** Describes each row that the database no longer has, going by the columns that the release knew. */
    public static List<String> listLosses(Path backup, Connection database) throws IOException, SQLException {
        List<String> losses = new ArrayList<>();
        try (ZipFile zip = new ZipFile(backup.toFile());
                Statement settings = database.createStatement()) {
            // The driver takes this machine's zone, and KeepRelease has the backup written in UTC.
            settings.execute("set time zone 'UTC'");
            for (JsonNode table :
                    JsonMapper.shared().readTree(read(zip, "backup.json")).get("tables")) {
                String name = table.get("name").asString();
                if (NOT_COMPARED.contains(name)) {
                    continue;
                }
                Set<String> rows = readRows(database, name, table.get("columns").asString());
                read(zip, "tables/" + name)
                        .lines()
                        .filter(row -> !rows.contains(row))
                        .forEach(row -> losses.add(name + " has lost or changed the row " + row));
            }
        }
        return losses;
    }

    private static String read(ZipFile zip, String entry) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), UTF_8);
    }

    private static Set<String> readRows(Connection database, String table, String columns)
            throws IOException, SQLException {
        StringWriter rows = new StringWriter();
        database.unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy (select " + columns + " from " + table + ") to stdout", rows);
        return Set.copyOf(rows.toString().lines().toList());
    }
}
