package org.hizir.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.maps.CityMap;
import org.hizir.maps.MapStore;
import org.hizir.maps.MapSummary;
import tools.jackson.databind.json.JsonMapper;

/** A live transport plan for 5,000 casualties, 200 units and 50 hospitals, through the built product, on a real map. */
public final class IncidentBenchmark {
    private static final int CASUALTIES = 5000;
    private static final int POINTS = 40;

    private IncidentBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("incident").resolve("data");
        MapStore store = new MapStore(folder);
        MapSummary box = store.importFile(Path.of(args[0]), step -> {});
        Random random = new Random(1);
        try (CityMap map = store.open().orElseThrow();
                var centre = new RunningCentre(folder, 1024)) {
            Iterator<Point> places = Stream.generate(() -> new Point(
                            random.nextDouble(box.south(), box.north()), random.nextDouble(box.west(), box.east())))
                    .filter(point -> map.roads().covers(point)
                            && map.places()
                                    .findNearest(point)
                                    .filter(near -> near.point().metersTo(point) < 100)
                                    .isPresent())
                    .iterator();
            IntFunction<String> table = count -> IntStream.range(0, count)
                    .mapToObj(n -> n + "," + n + "," + show(places.next(), "%f,%f"))
                    .collect(joining("\n", "id,name,lat,lon\n", "\n"));
            centre.post("/imports/stations", table.apply(200));
            centre.post("/imports/hospitals", table.apply(50));
            centre.post(
                    "/imports/units",
                    IntStream.range(0, 200)
                            .mapToObj(n -> n + "," + n + "," + n + ",tracker-" + n)
                            .collect(joining("\n", "id,name,station,tracker_key\n", "\n")));
            IntStream.range(0, 50)
                    .forEach(n -> centre.send(
                            "PUT", "/hospitals/" + n + "/beds", "{\"free\":" + random.nextInt(2, 40) + "}"));
            List<Point> points = Stream.generate(places::next).limit(POINTS).toList();
            measure(centre, "Baseline: 50 at 40 points", 50, n -> points.get(n % POINTS));
            measure(centre, "5,000 at 40 points", CASUALTIES, n -> points.get(n % POINTS));
            measure(centre, "5,000, each at a place of its own", CASUALTIES, n -> places.next());
        }
    }

    private static void measure(RunningCentre centre, String name, int casualties, IntFunction<Point> place)
            throws IOException, InterruptedException {
        String where = "\"lat\":%f,\"lon\":%f}";
        String incident = "/incidents/"
                + JsonMapper.shared()
                        .readTree(centre.post("/incidents", "{\"name\":\"Deprem\"," + show(place.apply(0), where)))
                        .get("id");
        IntStream.range(0, casualties)
                .mapToObj(n -> "{\"tag\":\"T" + n + "\",\"rpm\":" + (1 + n * 7 % 8) + "," + show(place.apply(n), where))
                .toList()
                .parallelStream()
                .forEach(body -> centre.post(incident + "/casualties", body));
        for (String rule : List.of("mostUrgent", "saveMost")) {
            centre.send("PUT", incident + "/rules", "{\"rule\":\"" + rule + "\",\"carryT3\":false}");
            List<Long> millis = new ArrayList<>();
            for (int n = 0; n < 7; n++) {
                long start = System.nanoTime();
                centre.get(incident + "/transport-plan");
                millis.add((System.nanoTime() - start) / 1_000_000);
            }
            Timings.print(name + ", " + rule, millis);
        }
        centre.send("PUT", incident + "/closure", "{}");
    }

    private static String show(Point point, String format) {
        return String.format(Locale.ROOT, format, point.lat(), point.lon());
    }
}
