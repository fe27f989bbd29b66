package org.hizir.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.lucene.util.IOUtils;
import org.hizir.maps.features.Features;
import org.hizir.maps.search.Places;
import org.hizir.maps.tiles.Tiles;

/** Times the import of tiles and places once, in a cold JVM as a user meets it. */
public final class CartographyBenchmark {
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
            report("index the places", start);
        } finally {
            IOUtils.rm(folder);
        }
    }

    private static long report(String step, long startNanos) {
        System.out.printf(Locale.ROOT, "%-18s %6.2f s%n", step, (System.nanoTime() - startNanos) / 1e9);
        return System.nanoTime();
    }
}
