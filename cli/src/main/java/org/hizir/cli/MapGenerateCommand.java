package org.hizir.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hizir.base.BadInputException;
import org.hizir.maps.town.Province;
import org.hizir.maps.town.Town;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Writes a made-up town or province as an .osm file, for trying things out.")
final class MapGenerateCommand implements Runnable {
    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same town.")
    long seed = 1;

    @Option(
            names = "--segments",
            paramLabel = "N",
            description = "Writes a province of about this many road segments instead of the demo's town.")
    @Nullable
    Integer segments;

    @Option(names = "--out", paramLabel = "FILE.osm", required = true, description = "A file that does not exist yet.")
    Path out;

    @Override
    public void run() {
        if (Files.exists(out)) {
            throw new BadInputException(out + " already exists. Remove it, or give another name");
        }
        try {
            if (segments == null) {
                Town.write(seed, out);
            } else {
                Province.write(seed, segments, out);
            }
        } catch (UncheckedIOException e) {
            throw new BadInputException(out + " cannot be written. Check that its folder exists and is yours", e);
        }
    }
}
