package org.hizir.cli;

import java.nio.file.Path;
import java.util.List;
import org.hizir.base.table.TableReader;
import org.hizir.server.StoredCentre;
import org.hizir.server.operations.imports.ImportCounts;
import org.hizir.server.operations.imports.ImportKind;
import org.hizir.server.operations.imports.ParsedTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description =
                "Loads a table: adds and updates by id, removes nothing, and is all or nothing. The centre may be running.")
final class ImportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    ImportKind kind;

    @Parameters(paramLabel = "FILE", description = "The table, as CSV, TSV or XLSX.")
    Path file;

    @Option(
            names = "--dry-run",
            description = "Print the rows as understood, and change nothing. Needs no data folder.")
    boolean dryRun;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {

        ParsedTable<?> table =
                kind.read(file.toString(), TableReader.readBytes(file), data.findHome(), Environment.timeZone());
        if (dryRun) {
            output.print(spec.commandLine().getOut(), table.columns(), table.rows());
            return;
        }
        try (StoredCentre records = StoredCentre.open(data.folder, Environment.databaseUrl())) {
            ImportCounts counts = records.save(table);
            output.print(
                    spec.commandLine().getOut(),
                    List.of("added", "updated", "unchanged"),
                    List.of(List.of(counts.added(), counts.updated(), counts.unchanged())));
        }
    }
}
