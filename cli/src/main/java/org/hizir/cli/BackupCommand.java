package org.hizir.cli;

import java.nio.file.Path;
import org.hizir.server.StoredCentre;
import org.hizir.server.operations.backups.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Writes the database, keys and map into one file. The centre may be running.")
final class BackupCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The zip file to write. It is not encrypted.")
    Path file;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public void run() {
        try (StoredCentre records = StoredCentre.openExisting(data.folder, Environment.databaseUrl())) {
            Manifest made = records.backUp(data.folder, file);
            spec.commandLine()
                    .getOut()
                    .println("Wrote " + file + ". The journal's head is " + made.journalEntries() + ":"
                            + made.journalHead());
        }
    }
}
