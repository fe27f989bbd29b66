package org.hizir.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.maps.MapStore;
import org.hizir.maps.MapSummary;
import org.hizir.maps.drawing.DrawingOptions;
import org.hizir.maps.drawing.RoadDrawing;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = {
            "Makes an OpenStreetMap extract or a municipal drawing the centre's map. If that fails, the old map stays in use.",
            "Given a drawing and no options, it lists the layers and suggests what to pass."
        })
final class MapImportCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "An .osm.pbf, .osm or .dxf file.")
    Path file;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:CODE",
            showDefaultValue = Visibility.NEVER,
            description = "A drawing's coordinate system, such as EPSG:2320.")
    String crs = "";

    @Option(
            names = "--road-layer",
            paramLabel = "LAYER",
            showDefaultValue = Visibility.NEVER,
            description = "A layer with the centre lines of roads. May be repeated.")
    List<String> roadLayers = new ArrayList<>();

    @Option(
            names = "--name-layer",
            paramLabel = "LAYER",
            showDefaultValue = Visibility.NEVER,
            description = "A layer with street names. May be repeated.")
    List<String> nameLayers = new ArrayList<>();

    @Option(
            names = "--bridge-layer",
            paramLabel = "LAYER",
            showDefaultValue = Visibility.NEVER,
            description = "A layer with roads that pass over or under others. May be repeated.")
    List<String> bridgeLayers = new ArrayList<>();

    @Option(names = "--swap-axes", description = "The drawing's x is north, and its y east.")
    boolean swapAxes;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        CommandLine command = spec.commandLine();
        MapSummary map = importMap(command.getErr());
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

    private MapSummary importMap(PrintWriter err) {
        MapStore store = new MapStore(data.folder);
        DrawingOptions options = new DrawingOptions(crs, roadLayers, bridgeLayers, nameLayers, swapAxes);
        MapStore.ImportedDrawing drawing;
        try (ProgressBar bar = new ProgressBar(err, ProgressBar.isErrorATerminal())) {
            if (options.equals(DrawingOptions.NONE) && !RoadDrawing.isDrawing(file)) {
                return store.importFile(file, bar);
            }
            drawing = store.importDrawing(file, options, bar);
        } catch (OutOfMemoryError full) {
            throw new BadInputException(
                    file + " needs more memory than Java was given. The old map stays in use."
                            + " Give it more, as with HIZIR_JAVA_OPTS=-Xmx4g",
                    full);
        }
        drawing.report().listSentences().forEach(err::println);
        return drawing.summary();
    }
}
