package org.hizir.cli.panels;

import java.nio.file.Path;
import java.util.List;
import org.hizir.base.BadInputException;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.TableReader;
import picocli.CommandLine.Command;

@Command(
        name = "panels",
        description = "Roadside panels that warn drivers of an ambulance.",
        subcommands = {ReplayCommand.class, AmbulanceCommand.class, PanelCommand.class})
public final class PanelsCommand {
    private PanelsCommand() {}

    static List<Point> readPoints(Path file) {
        List<Point> points = TableReader.read(file, List.of(Column.LAT, Column.LON)).stream()
                .map(row -> row.getPoint(Column.LAT, Column.LON))
                .toList();
        if (points.isEmpty()) {
            throw new BadInputException(file + " has no rows below its header");
        }
        return points;
    }

    static void requirePositive(String option, double value, int most) {
        if (!(value > 0 && value <= most)) {
            throw new BadInputException(option + " must be above 0 and at most " + most + ", not " + value);
        }
    }
}
