package org.hizir.server.operations.imports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.Row;
import org.hizir.server.core.platform.Saved;
import org.hizir.server.geography.roads.GeoJson;
import org.hizir.server.vehicles.panels.Corridor;
import org.jspecify.annotations.Nullable;

/** A row for each point of a corridor's line, in driving order; or one with only its name. */
final class CorridorTable implements TableForm<CorridorTable.Waypoint> {
    private static final Column NAME = Column.required("name", "Ad", "Adı", "route", "Rota", "Koridor");
    private static final Column LAT = Column.LAT.asOptional();
    private static final Column LON = Column.LON.asOptional();

    record Waypoint(int row, String name, @Nullable Point point) {}

    private final Map<String, List<Point>> lines = new HashMap<>();
    private final Map<String, Integer> firstRows = new HashMap<>();

    @Override
    public List<Column> columns() {
        return List.of(NAME, LAT, LON);
    }

    @Override
    public Waypoint read(Row row) {
        String name = new Corridor(row.getIdentifier(NAME), null).name();
        Point point = row.findText(LAT).isEmpty() && row.findText(LON).isEmpty() ? null : row.getPoint(LAT, LON);
        Stream.ofNullable(point).forEach(lines.computeIfAbsent(name, first -> new ArrayList<>())::add);
        firstRows.putIfAbsent(name, row.number());
        return new Waypoint(row.number(), name, point);
    }

    @Override
    public String keyOf(Waypoint waypoint) {
        return Integer.toString(waypoint.row());
    }

    @Override
    public List<@Nullable Object> cells(Waypoint waypoint) {
        Point point = waypoint.point();
        return Arrays.asList(waypoint.name(), point == null ? null : point.lat(), point == null ? null : point.lon());
    }

    /** A corridor is saved whole, and counted, at its first row. */
    @Override
    public Saved save(Registers registers, Row row, Waypoint waypoint) {
        if (!Objects.equals(firstRows.get(waypoint.name()), row.number())) {
            return Saved.unchanged;
        }
        List<Point> line = requireNonNull(lines.get(waypoint.name()));
        if (line.size() == 1 || line.size() > GeoJson.MAX_POSITIONS) {
            throw row.problem(
                    NAME,
                    "'" + waypoint.name() + "' needs 2 to " + GeoJson.MAX_POSITIONS + " points, or none, but has "
                            + line.size());
        }
        return registers
                .panels()
                .save(new Corridor(waypoint.name(), line.isEmpty() ? null : GeoJson.LineString.of(line)));
    }
}
