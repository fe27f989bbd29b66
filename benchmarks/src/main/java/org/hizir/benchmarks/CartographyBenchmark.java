package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.hizir.base.Turkish;
import org.hizir.maps.features.Features;
import org.hizir.maps.features.Road;
import org.hizir.maps.search.Places;
import org.hizir.maps.tiles.Tiles;

/**
 * Times the import of tiles and places once, in a cold JVM as a user meets it. Then types street names letter by
 * letter, beside a scan of all the names that neither ranks nor knows neighbourhoods.
 */
public final class CartographyBenchmark {
    private static final int STREETS = 300;
    private static final int RESULTS = 8;

    private CartographyBenchmark() {}

    /** Takes the map file. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Usage: scripts/benchmark cartography MAP");
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("cartography");
        try {
            long start = System.nanoTime();
            Features features = Features.read(Path.of(args[0]));
            start = report("read the file", start);
            Tiles.build(features, folder);
            start = report("draw the tiles", start);
            Places.build(features, folder);
            start = report("index the places", start);
            try (Places places = Places.open(folder)) {
                report("open the index", start);
                type(features, places);
            }
        } finally {
            IOUtils.rm(folder);
        }
    }

    private static long report(String step, long startNanos) {
        System.out.printf(Locale.ROOT, "%-18s %6.2f s%n", step, (System.nanoTime() - startNanos) / 1e9);
        return System.nanoTime();
    }

    private static void type(Features features, Places places) {
        List<String> names = features.roads().stream()
                .map(Road::name)
                .map(Turkish::fold)
                .distinct()
                .toList();
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, new Random(112));
        List<String> keystrokes = shuffled.stream()
                .limit(STREETS)
                .flatMap(name -> IntStream.rangeClosed(1, name.length()).mapToObj(end -> name.substring(0, end)))
                .toList();
        for (String round : List.of("cold", "warm")) {
            measure(
                    "search, " + round,
                    keystrokes,
                    query -> places.search(query, RESULTS).size());
            measure(
                    "scan, " + round,
                    keystrokes,
                    query -> names.stream()
                            .filter(name -> name.contains(query))
                            .toList()
                            .size());
        }
    }

    private static void measure(String name, List<String> queries, ToIntFunction<String> countResults) {
        double[] millis = new double[queries.size()];
        int answered = 0;
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            answered += countResults.applyAsInt(queries.get(i)) > 0 ? 1 : 0;
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-18s median %.2f ms, 99th percentile %.2f ms, %d of %d answered%n",
                name,
                millis[millis.length / 2],
                millis[millis.length * 99 / 100],
                answered,
                millis.length);
    }
}
