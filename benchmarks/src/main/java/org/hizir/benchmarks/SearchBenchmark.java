package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.hizir.base.Turkish;
import org.hizir.benchmarks.SearchQueries.Query;
import org.hizir.maps.features.Features;
import org.hizir.maps.search.OwnName;
import org.hizir.maps.search.Place;
import org.hizir.maps.search.Places;

/**
 * Searches each map for its own addresses, after a round of other work for the compiler to warm up. The baseline scans
 * the names of all its ways for the typed words: it forgives no slip, knows no neighbourhood and ranks nothing.
 */
public final class SearchBenchmark {
    private static final int RESULTS = 8;
    private static final int OWN_NAMES = 3_000;
    /** The scan is slow on a province, and varies little. */
    private static final int SCANS = 300;

    private record Timing(double medianMillis, double p99Millis) {}

    /** Keeps the compiler from dropping work whose result is unused. */
    private static final LongAdder SINK = new LongAdder();

    private SearchBenchmark() {}

    /** Takes one or more map files. */
    public static void main(String[] args) throws IOException {
        if (args.length == 0) {
            System.err.println("Usage: scripts/benchmark search MAP...");
            System.exit(2);
        }
        List<Map<String, Timing>> timings = new ArrayList<>();
        for (String map : args) {
            Path folder = Files.createTempDirectory("search");
            try {
                timings.add(measure(Path.of(map), folder));
            } finally {
                IOUtils.rm(folder);
            }
        }
        for (int i = 1; i < args.length; i++) {
            print("%n%s against %s", args[i], args[0]);
            timings.get(i).forEach((style, timing) -> {
                Timing first = timings.get(0).getOrDefault(style, timing);
                print(
                        "%-17s median x %.2f, p99 x %.2f",
                        style, timing.medianMillis() / first.medianMillis(), timing.p99Millis() / first.p99Millis());
            });
        }
    }

    private static Map<String, Timing> measure(Path map, Path folder) {
        Features features = Features.read(map);
        print(
                "%n%s: %d ways, %d doors",
                map, features.roads().size(), features.houses().size());
        long start = System.nanoTime();
        Places.build(features, folder);
        start = report("build the index", start);
        Places places = Places.open(folder);
        report("open it", start);

        SearchQueries queries = new SearchQueries(features.roads(), places);
        List<OwnName> own = makeOwnNames(queries.listAddresses());
        start = System.nanoTime();
        SINK.add(places.with(own).search("takma", 1).size());
        report("add " + own.size() + " own names", start);

        List<String> names =
                features.roads().stream().map(road -> Turkish.fold(road.name())).toList();
        ToIntFunction<String> search = text -> places.search(text, RESULTS).size();
        for (int round = 0; round < 2; round++) {
            queries.listByStyle().values().forEach(warmUp -> time(warmUp, search));
        }
        Map<String, Timing> timings = new LinkedHashMap<>();
        print(
                "%-17s %7s %9s %9s %12s %9s %12s",
                "", "queries", "median ms", "p99 ms", "scan: median", "p99", "found first");
        queries.listByStyle().forEach((style, asked) -> {
            Timing timing = time(asked, search);
            Timing scan = time(asked.subList(0, Math.min(SCANS, asked.size())), text -> scan(names, text));
            timings.put(style, timing);
            print(
                    "%-17s %7d %9.2f %9.2f %12.2f %9.2f %12s",
                    style,
                    asked.size(),
                    timing.medianMillis(),
                    timing.p99Millis(),
                    scan.medianMillis(),
                    scan.p99Millis(),
                    describeFoundFirst(asked, places));
        });
        return timings;
    }

    /** Half are landmarks, and half other names for streets. */
    private static List<OwnName> makeOwnNames(List<Place> addresses) {
        return IntStream.range(0, OWN_NAMES)
                .mapToObj(i -> {
                    Place place = addresses.get(i % addresses.size());
                    return new OwnName("Takma " + place.name(), i % 2 == 0 ? place.street() : null, place.point());
                })
                .toList();
    }

    private static int scan(List<String> names, String text) {
        List<String> words = List.of(text.split(" ", -1));
        int found = 0;
        for (String name : names) {
            for (String word : words) {
                found += name.contains(word) ? 1 : 0;
            }
        }
        return found;
    }

    private static Timing time(List<Query> queries, ToIntFunction<String> countResults) {
        double[] millis = new double[queries.size()];
        int results = 0;
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            results += countResults.applyAsInt(queries.get(i).text());
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        SINK.add(results);
        Arrays.sort(millis);
        return new Timing(millis[millis.length / 2], millis[millis.length * 99 / 100]);
    }

    private static String describeFoundFirst(List<Query> queries, Places places) {
        if (!queries.get(0).whole()) {
            return "";
        }
        long right = queries.stream()
                .filter(query -> places.search(query.text(), 1).stream().anyMatch(query::isAnsweredBy))
                .count();
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * right / queries.size());
    }

    private static long report(String step, long startNanos) {
        print("%-20s %6.2f s", step, (System.nanoTime() - startNanos) / 1e9);
        return System.nanoTime();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
