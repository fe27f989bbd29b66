package org.hizir.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --data} option of the commands that work on a centre's folder. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder with all that the centre owns: map, database and keys.")
    Path folder = Path.of("hizir-data");
}
