package org.hizir.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.region.RegionFiles;
import org.hizir.planning.region.Scenario;

/** Small regions for tests. All their places stand at one spot, so only the listed distances count. */
public final class Regions {
    private Regions() {}

    /** Takes names and contents by turns. A semicolon ends a line. */
    public static RegionFiles files(String... namesAndTables) {
        RegionFiles files = new RegionFiles();
        for (int n = 0; n < namesAndTables.length; n += 2) {
            files.add(
                    namesAndTables[n] + ".csv",
                    namesAndTables[n + 1].replace(';', '\n').getBytes(UTF_8));
        }
        return files;
    }

    /** Up to three areas, two hospitals, four sites, two stations and three scenarios, with few casualties. */
    public static Region random(Random random, int mostCasualties) {
        List<Place.Area> areas = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(n -> new Place.Area("A" + n, "A", 41, 29, random.nextInt(1, 50_000)))
                .toList();
        List<Place.Hospital> hospitals = IntStream.range(0, random.nextInt(3))
                .mapToObj(n ->
                        new Place.Hospital("H" + n, "H", 41, 29, random.nextInt(8), random.nextInt(4 * mostCasualties)))
                .toList();
        List<Place.Site> sites = IntStream.range(0, random.nextInt(5))
                .mapToObj(n ->
                        new Place.Site("T" + n, "T", 41, 29, random.nextInt(4 * mostCasualties), random.nextInt(400)))
                .toList();
        List<Place.Station> stations = IntStream.range(0, random.nextInt(1, 3))
                .mapToObj(n -> new Place.Station("S" + n, "S", 41, 29))
                .toList();
        List<String> shares = List.of(List.of("1"), List.of("0.7", "0.3"), List.of("0.5", "0.3", "0.2"))
                .get(random.nextInt(3));
        List<Scenario> scenarios = IntStream.range(0, shares.size())
                .mapToObj(n ->
                        new Scenario("D" + n, new BigDecimal(shares.get(n)), List.of(), damage(random), damage(random)))
                .toList();
        return new Region(
                areas,
                hospitals,
                sites,
                stations,
                scenarios,
                scenarios.stream()
                        .flatMap(scenario -> areas.stream()
                                .map(area -> new Region.Counted(
                                        scenario.id(),
                                        area.id(),
                                        random.nextInt(1 + mostCasualties / 3),
                                        random.nextInt(mostCasualties),
                                        random.nextInt(mostCasualties))))
                        .toList(),
                areas.stream()
                        .flatMap(area -> Stream.of(hospitals, sites, stations)
                                .<Place>flatMap(List::stream)
                                .map(place -> new Region.Distance(area.id(), place.id(), random.nextInt(1, 50) / 10.0)))
                        .toList(),
                List.of());
    }

    private static Scenario.Damage damage(Random random) {
        BigDecimal percent = BigDecimal.valueOf(random.nextInt(40));
        return new Scenario.Damage(percent, percent);
    }
}
