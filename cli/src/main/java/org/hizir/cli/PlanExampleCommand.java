package org.hizir.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hizir.base.BadInputException;
import org.hizir.base.table.Table;
import org.hizir.base.table.XlsxWriter;
import org.hizir.planning.region.ExampleRegion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "example", description = "Writes a region to start from: the demo's made-up town.")
final class PlanExampleCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "REGION", description = "A new folder, or a new workbook if it ends in .xlsx.")
    Path path;

    @Override
    public void run() {
        boolean workbook = path.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        if (Files.isRegularFile(path) || requireNonNullElse(path.toFile().list(), new String[0]).length > 0) {
            throw new BadInputException(path + " exists already. Name a new one");
        }
        List<Table> tables = ExampleRegion.listTables();
        PlanRun.write(path, target -> {
            if (workbook) {
                try (OutputStream out = Files.newOutputStream(target)) {
                    XlsxWriter.write(out, tables);
                }
                return;
            }
            Files.createDirectories(target);
            for (Table table : tables) {
                Files.write(target.resolve(table.name() + ".csv"), table.toCsv());
            }
        });
        spec.commandLine()
                .getOut()
                .println("Wrote " + path + ". Its places are made up. Try: hizir plan sites " + path);
    }
}
