package org.hizir.cli;

import java.nio.file.Path;
import java.util.List;
import org.hizir.maps.MapStore;
import org.hizir.maps.MapSummary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Makes an OpenStreetMap extract the centre's map. If that fails, the old map stays in use.")
final class MapImportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "An .osm.pbf or .osm file.")
    Path file;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        CommandLine command = spec.commandLine();
        MapSummary map = new MapStore(data.folder)
                .importFile(file, step -> command.getErr().println(step + "..."));
        output.print(
                command.getOut(),
                List.of("name", "road_segments", "south", "west", "north", "east"),
                List.of(List.of(
                        map.name(),
                        map.roadSegments(),
                        MapCommand.degrees(map.south()),
                        MapCommand.degrees(map.west()),
                        MapCommand.degrees(map.north()),
                        MapCommand.degrees(map.east()))));
    }
}
