package org.hizir.benchmarks;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import org.hizir.base.DurableFiles;
import org.hizir.maps.MapStore;

/**
 * Imports each map in a JVM of its own, cold as a user meets it, and holds its time and heap against the first map's.
 * The heap is the most that any collection left in use, as what lies between collections only shows the collector's mood.
 */
public final class ImportBenchmark {
    private static final String ONE = "--one";

    private record Cost(long segments, long millis, long heapBytes) {}

    private ImportBenchmark() {}

    /** Takes the map files, the smallest first. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            System.err.println("Usage: scripts/benchmark import MAP...");
            System.exit(2);
        }
        if (args[0].equals(ONE)) {
            importOne(Path.of(args[1]));
            return;
        }
        List<Cost> costs = new ArrayList<>();
        for (String map : args) {
            Cost cost = measure(map);
            costs.add(cost);
            Cost first = costs.get(0);
            System.out.printf(
                    Locale.ROOT,
                    "%-20s %,9d segments (%4.1fx) %6.1f s (%4.1fx) %5d MB of heap (%4.1fx)%n",
                    Path.of(map).getFileName(),
                    cost.segments,
                    (double) cost.segments / first.segments,
                    cost.millis / 1e3,
                    (double) cost.millis / first.millis,
                    cost.heapBytes >> 20,
                    (double) cost.heapBytes / first.heapBytes);
        }
    }

    private static Cost measure(String map) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A small young generation makes collections frequent, so that they do not miss the peak.
        command.addAll(List.of("-Xmx4g", "-Xmn32m"));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), ImportBenchmark.class.getName(), ONE, map));
        Process child = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (child.waitFor() != 0) {
            throw new IOException(map + " was not imported");
        }
        String[] figures = lines.get(lines.size() - 1).split(" ", -1);
        return new Cost(Long.parseLong(figures[0]), Long.parseLong(figures[1]), Long.parseLong(figures[2]));
    }

    private static void importOne(Path map) throws IOException {
        AtomicLong peak = new AtomicLong();
        ManagementFactory.getGarbageCollectorMXBeans()
                .forEach(collector -> ((NotificationEmitter) collector)
                        .addNotificationListener(
                                (news, unused) -> peak.accumulateAndGet(countHeapLeft(news), Math::max), null, null));
        Path folder = Files.createTempDirectory("import");
        try {
            long start = System.nanoTime();
            int segments = new MapStore(folder).importFile(map, progress -> {}).roadSegments();
            System.out.println(segments + " " + (System.nanoTime() - start) / 1_000_000 + " " + peak.get());
        } finally {
            DurableFiles.deleteTree(folder);
        }
    }

    private static long countHeapLeft(Notification collection) {
        var after = GarbageCollectionNotificationInfo.from((CompositeData) collection.getUserData())
                .getGcInfo()
                .getMemoryUsageAfterGc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getName)
                .mapToLong(pool -> Objects.requireNonNull(after.get(pool)).getUsed())
                .sum();
    }
}
