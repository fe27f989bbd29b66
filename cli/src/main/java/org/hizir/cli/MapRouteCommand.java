package org.hizir.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.TableReader;
import org.hizir.maps.CityMap;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.routing.Route;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "route", description = "Finds an ambulance's route between two points. JSON includes its line.")
final class MapRouteCommand implements Runnable {
    private static final Column FROM_LAT = Column.required("from_lat");
    private static final Column FROM_LON = Column.required("from_lon");
    private static final Column TO_LAT = Column.required("to_lat");
    private static final Column TO_LON = Column.required("to_lon");

    enum Criterion {
        time
    }

    private record Trip(Point from, Point to) {}

    private sealed interface Answer {
        List<@Nullable Object> toCells(int row);
    }

    record Found(double distanceMeters, double durationSeconds, int junctions, LineString geometry) implements Answer {
        @Override
        public List<@Nullable Object> toCells(int row) {
            return Arrays.asList(row, distanceMeters, durationSeconds, junctions, null);
        }
    }

    record NotFound(String error) implements Answer {
        @Override
        public List<@Nullable Object> toCells(int row) {
            return Arrays.asList(row, null, null, null, error);
        }
    }

    /** GeoJSON, in which longitude comes first. */
    record LineString(String type, List<List<Double>> coordinates) {}

    @Spec
    CommandSpec spec;

    @Option(names = "--from", paramLabel = "LAT,LON", description = "Where the ambulance is.")
    @Nullable
    Point from;

    @Option(names = "--to", paramLabel = "LAT,LON", description = "Where it must go.")
    @Nullable
    Point to;

    @Option(
            names = "--batch",
            paramLabel = "FILE",
            description = "A table of from_lat, from_lon, to_lat and to_lon, in place of --from and --to.")
    @Nullable
    Path batch;

    @Option(names = "--by", description = "What to make least: ${COMPLETION-CANDIDATES}.")
    Criterion by = Criterion.time;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        List<Trip> trips = listTrips();
        try (CityMap map = MapCommand.open(data)) {
            print(trips.stream().map(trip -> answer(map.roads(), trip)));
        }
    }

    private List<Trip> listTrips() {
        if (batch == null && from != null && to != null) {
            return List.of(new Trip(from, to));
        }
        if (batch == null || from != null || to != null) {
            throw new BadInputException("Give either --from and --to, or --batch FILE");
        }
        return TableReader.read(batch, List.of(FROM_LAT, FROM_LON, TO_LAT, TO_LON)).stream()
                .map(row -> new Trip(row.getPoint(FROM_LAT, FROM_LON), row.getPoint(TO_LAT, TO_LON)))
                .toList();
    }

    private Answer answer(Roads roads, Trip trip) {
        try {
            Route route = roads.route(new Origin(trip.from(), null), trip.to());
            List<List<Double>> coordinates = route.line().stream()
                    .map(point -> List.of(MapCommand.degrees(point.lon()), MapCommand.degrees(point.lat())))
                    .toList();
            return new Found(
                    tenths(route.distanceMeters()),
                    tenths(route.durationSeconds()),
                    route.junctions(),
                    new LineString("LineString", coordinates));
        } catch (NoAnswerException e) {
            if (batch == null) {
                throw e;
            }
            return new NotFound(String.valueOf(e.getMessage()));
        }
    }

    private void print(Stream<Answer> answers) {
        PrintWriter out = spec.commandLine().getOut();
        if (output.format == Output.Format.json) {
            answers.forEach(answer -> Output.printJson(out, answer));
            return;
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        answers.forEach(answer -> rows.add(answer.toCells(rows.size() + 1)));
        output.print(out, List.of("row", "distance_m", "duration_s", "junctions", "error"), rows);
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
