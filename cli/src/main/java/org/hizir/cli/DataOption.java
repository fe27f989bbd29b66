package org.hizir.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.hizir.base.Bounds;
import org.hizir.maps.MapStore;
import org.hizir.maps.MapSummary;
import org.hizir.server.StoredCentre;
import picocli.CommandLine.Option;

/** The {@code --data} option of the commands that work on a centre's folder. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder with all that the centre owns: map, database and keys.")
    Path folder = Path.of("hizir-data");

    /** Where a table's points are expected: on the map, or without one in Turkey. */
    Bounds findHome() {
        return new MapStore(folder).findSummary().map(MapSummary::bounds).orElse(Bounds.TURKEY);
    }

    /** Reads from the centre's records. The answer is empty for a folder that holds only a map. */
    <T> Optional<T> readRecords(Function<StoredCentre, T> reader) {
        if (!StoredCentre.exist(folder, Environment.databaseUrl())) {
            return Optional.empty();
        }
        try (StoredCentre records = StoredCentre.openExisting(folder, Environment.databaseUrl())) {
            return Optional.of(reader.apply(records));
        }
    }
}
