package org.hizir.cli.panels;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.base.table.Row;
import org.hizir.base.table.TableReader;
import org.hizir.cli.Output;
import org.hizir.telemetry.panels.Course;
import org.hizir.telemetry.panels.Lighting;
import org.hizir.telemetry.panels.PanelRow;
import org.hizir.telemetry.panels.PanelSpot;
import org.hizir.telemetry.panels.Roadway;
import org.hizir.telemetry.panels.Switching;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = "Prints when each panel would go on and off for a recorded track. Needs no centre.")
final class ReplayCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--panels",
            required = true,
            paramLabel = "FILE",
            description = "Columns id,lat,lon,routes,radius_km,display_s, and optionally bearing.")
    Path panels;

    @Option(
            names = "--route",
            required = true,
            paramLabel = "NAME",
            description = "Only the panels of this route can light.")
    String route;

    @Option(names = "--track", required = true, paramLabel = "FILE", description = "The fixes, as columns lat,lon.")
    Path track;

    @Option(
            names = "--interval",
            required = true,
            paramLabel = "S",
            description = "The seconds between fixes.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    double intervalSeconds;

    @Option(names = "--mode", description = "One of ${COMPLETION-CANDIDATES}. radius is the published method.")
    Lighting.Mode mode = Lighting.Mode.predictive;

    @Option(
            names = "--path",
            paramLabel = "FILE",
            description = "For predictive: the road ahead in driving order, as columns lat,lon.")
    @Nullable
    Path path;

    @Option(
            names = "--lead",
            paramLabel = "S",
            description = "For predictive: how long before the ambulance passes a panel lights.")
    double leadSeconds = 60;

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        PanelsCommand.requirePositive("--interval", intervalSeconds, 3600);
        PanelsCommand.requirePositive("--lead", leadSeconds, 3600);
        Map<String, PanelSpot> spots = readPanelsOfRoute();
        List<Point> fixes = PanelsCommand.readPoints(track);
        Course course = Course.ofCorridor(readRoad(), spots.values());
        spots.keySet().stream()
                .filter(id -> course.stops().stream()
                        .noneMatch(stop -> stop.panel().id().equals(id)))
                .forEach(id -> spec.commandLine()
                        .getErr()
                        .println("Panel " + id + " is far from the path, or faces other traffic, and stays dark."));
        Lighting lighting = mode.start(leadSeconds);
        lighting.follow(course);
        output.print(
                spec.commandLine().getOut(),
                List.of("time_s", "panel", "state", "fix", "distance_km"),
                Switching.replay(lighting, fixes, intervalSeconds).stream()
                        .map(event -> List.of(
                                Math.round(event.seconds() * 1000) / 1000.0,
                                event.panel(),
                                event.on() ? "on" : "off",
                                event.fix(),
                                BigDecimal.valueOf(fixes.get(event.fix() - 1)
                                                        .metersTo(requireNonNull(spots.get(event.panel()))
                                                                .point())
                                                / 1000)
                                        .setScale(5, RoundingMode.HALF_UP)))
                        .toList());
    }

    private Map<String, PanelSpot> readPanelsOfRoute() {
        Map<String, PanelSpot> spots = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        Set<String> routes = new TreeSet<>();
        for (Row row : TableReader.read(panels, PanelRow.COLUMNS)) {
            PanelRow panel = PanelRow.read(row);
            if (!ids.add(panel.spot().id())) {
                throw row.problem(
                        PanelRow.ID, "'" + panel.spot().id() + "' is also in an earlier row. Keep one of them");
            }
            routes.addAll(panel.routes());
            if (panel.routes().contains(route)) {
                spots.put(panel.spot().id(), panel.spot());
            }
        }
        if (spots.isEmpty()) {
            throw new BadInputException("No panel in " + panels + " is on the route '" + route + "'. "
                    + (routes.isEmpty()
                            ? "It needs a column 'routes'"
                            : "Its routes are " + String.join(", ", routes)));
        }
        return spots;
    }

    private List<Point> readRoad() {
        if (mode == Lighting.Mode.radius) {
            return List.of();
        }
        if (path == null) {
            throw new BadInputException(
                    "--mode predictive needs the road ahead. Give it with --path, or use --mode radius");
        }
        List<Point> line = PanelsCommand.readPoints(path);
        if (new Roadway(line).isEmpty()) {
            throw new BadInputException(path + " needs at least two different points");
        }
        return line;
    }
}
