package org.hizir.cli;

import org.hizir.base.BadInputException;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapStore;
import picocli.CommandLine.Command;

@Command(
        name = "map",
        description = "Imports a map, and finds places and routes on it.",
        subcommands = {MapImportCommand.class, MapSearchCommand.class, MapRouteCommand.class, MapGenerateCommand.class})
final class MapCommand {
    private MapCommand() {}

    static CityMap open(DataOption data) {
        return new MapStore(data.folder)
                .open()
                .orElseThrow(() -> new BadInputException("There is no map in " + data.folder
                        + ". Import one with 'hizir map import FILE', or name another folder with --data"));
    }

    /** Rounds to seven decimals, about a centimetre, as OpenStreetMap keeps them. */
    static double degrees(double exact) {
        return Math.round(exact * 1e7) / 1e7;
    }
}
