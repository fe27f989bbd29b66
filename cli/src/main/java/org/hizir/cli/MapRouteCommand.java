package org.hizir.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.BadInputException;
import org.hizir.base.Bounds;
import org.hizir.base.NoAnswerException;
import org.hizir.base.Point;
import org.hizir.base.table.Column;
import org.hizir.base.table.TableReader;
import org.hizir.maps.CityMap;
import org.hizir.maps.routing.Criterion;
import org.hizir.maps.routing.Instruction;
import org.hizir.maps.routing.Origin;
import org.hizir.maps.routing.Roads;
import org.hizir.maps.routing.Route;
import org.hizir.maps.routing.SpeedTable;
import org.hizir.maps.routing.Traffic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "route",
        description = "Finds an ambulance's route between two points, with directions. JSON includes its line.")
final class MapRouteCommand implements Runnable {
    private static final Column FROM_LAT = Column.required("from_lat");
    private static final Column FROM_LON = Column.required("from_lon");
    private static final Column TO_LAT = Column.required("to_lat");
    private static final Column TO_LON = Column.required("to_lon");

    enum Language {
        tr,
        en
    }

    private record Trip(Point from, Point to) {}

    private sealed interface Answer {
        List<@Nullable Object> toCells(int row);
    }

    record Found(
            double distanceMeters,
            double durationSeconds,
            int junctions,
            double metersLeft,
            LineString geometry,
            List<Instruction> instructions)
            implements Answer {
        @Override
        public List<@Nullable Object> toCells(int row) {
            return Arrays.asList(row, distanceMeters, durationSeconds, junctions, metersLeft, null);
        }
    }

    record NotFound(String error) implements Answer {
        @Override
        public List<@Nullable Object> toCells(int row) {
            return Arrays.asList(row, null, null, null, null, error);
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

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description =
                    "When it drives, for the hour's speeds and the marks in force: 08:30, 2026-03-02T08:30 or 2026-03-02T05:30Z."
                            + " Now by default.")
    @Nullable
    String at;

    @Option(names = "--lang", description = "The language of the instructions in a table: ${COMPLETION-CANDIDATES}.")
    Language lang = Language.tr;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    Output output = new Output();

    @Override
    public void run() {
        List<Trip> trips = listTrips(data.findHome());
        ZonedDateTime when = readTime(Environment.timeZone());
        try (CityMap map = MapCommand.open(data)) {
            Roads roads = map.roads().under(getTraffic(when));
            print(trips.stream().map(trip -> answer(roads, trip)));
        }
    }

    private Traffic getTraffic(ZonedDateTime when) {
        return data.readRecords(records -> records.getTraffic(when))
                .orElseGet(() -> new Traffic(SpeedTable.standard(), when.getHour(), List.of()));
    }

    /** A time without an offset is the centre's, and one without a date is today's. */
    private ZonedDateTime readTime(ZoneId zone) {
        if (at == null) {
            return ZonedDateTime.now(zone);
        }
        try {
            return at.contains("T")
                    ? ZonedDateTime.parse(at, DateTimeFormatter.ISO_DATE_TIME.withZone(zone))
                            .withZoneSameInstant(zone)
                    : LocalDate.now(zone).atTime(LocalTime.parse(at)).atZone(zone);
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "--at '" + at + "' is not a time. Write it as 08:30, 2026-03-02T08:30 or 2026-03-02T05:30Z", e);
        }
    }

    private List<Trip> listTrips(Bounds home) {
        if (batch == null && from != null && to != null) {
            return List.of(new Trip(from, to));
        }
        if (batch == null || from != null || to != null) {
            throw new BadInputException("Give either --from and --to, or --batch FILE");
        }
        return TableReader.read(
                        batch.toString(),
                        TableReader.readBytes(batch),
                        List.of(FROM_LAT, FROM_LON, TO_LAT, TO_LON),
                        home)
                .stream()
                .map(row -> new Trip(row.getPoint(FROM_LAT, FROM_LON), row.getPoint(TO_LAT, TO_LON)))
                .toList();
    }

    private Answer answer(Roads roads, Trip trip) {
        try {
            Route route = roads.route(new Origin(trip.from(), null), trip.to(), by);
            List<List<Double>> coordinates = route.line().stream()
                    .map(point -> List.of(MapCommand.degrees(point.lon()), MapCommand.degrees(point.lat())))
                    .toList();
            return new Found(
                    tenths(route.distanceMeters()),
                    tenths(route.durationSeconds()),
                    route.junctions(),
                    tenths(route.metersLeft()),
                    new LineString("LineString", coordinates),
                    route.instructions().stream().map(MapRouteCommand::round).toList());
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
        List<List<Object>> steps = new ArrayList<>();
        answers.forEach(answer -> {
            rows.add(answer.toCells(rows.size() + 1));
            if (output.format == Output.Format.table && answer instanceof Found found) {
                found.instructions()
                        .forEach(step -> steps.add(List.of(rows.size(), lang == Language.tr ? step.tr() : step.en())));
            }
        });
        output.print(out, List.of("row", "distance_m", "duration_s", "junctions", "left_m", "error"), rows);
        if (!steps.isEmpty()) {
            out.println();
            output.print(out, List.of("row", "instruction"), steps);
        }
    }

    private static Instruction round(Instruction step) {
        Point point = new Point(
                MapCommand.degrees(step.point().lat()),
                MapCommand.degrees(step.point().lon()));
        return new Instruction(
                step.maneuver(), step.street(), point, tenths(step.distanceMeters()), step.tr(), step.en());
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
