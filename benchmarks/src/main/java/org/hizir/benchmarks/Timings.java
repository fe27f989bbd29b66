package org.hizir.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

final class Timings {
    private Timings() {}

    static void print(String name, List<Long> millis) {
        List<Long> sorted = List.copyOf(millis).stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%-40s median %d ms, 99th percentile %d ms, of %,d%n",
                name,
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 99 / 100),
                sorted.size());
    }

    static <T> T time(String name, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%-50s %.2f s%n", name, (System.nanoTime() - start) / 1e9);
        return result;
    }
}
