package org.hizir.cli;

import java.nio.file.Path;
import org.hizir.server.operations.backups.Manifest;
import org.hizir.server.operations.backups.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description =
                "Makes a centre from a backup, in an empty folder. With HIZIR_DB_URL, that database must be empty too.")
final class RestoreCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A backup.")
    Path file;

    @Option(
            names = "--files-only",
            description = "Only the keys and the map, for one more node on a database that is in use.")
    boolean filesOnly;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public void run() {
        Manifest restored = Restore.run(file, data.folder, Environment.databaseUrl(), filesOnly);
        spec.commandLine()
                .getOut()
                .println("Restored " + (filesOnly ? "the keys and the map" : "the centre") + " as of " + restored.time()
                        + ". Start it with: hizir serve --data " + data.folder);
    }
}
