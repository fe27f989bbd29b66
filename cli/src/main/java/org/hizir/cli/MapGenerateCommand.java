package org.hizir.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hizir.base.BadInputException;
import org.hizir.maps.town.Town;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Writes a made-up town as an .osm file, for trying things out.")
final class MapGenerateCommand implements Runnable {
    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same town.")
    long seed = 1;

    @Option(names = "--out", paramLabel = "FILE.osm", required = true, description = "A file that does not exist yet.")
    Path out;

    @Override
    public void run() {
        if (Files.exists(out)) {
            throw new BadInputException(out + " already exists. Remove it, or give another name");
        }
        try {
            Town.write(seed, out);
        } catch (UncheckedIOException e) {
            throw new BadInputException(out + " cannot be written. Check that its folder exists and is yours", e);
        }
    }
}
