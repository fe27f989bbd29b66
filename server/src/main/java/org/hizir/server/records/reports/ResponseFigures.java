package org.hizir.server.records.reports;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The response times of some cases. Percentiles are by nearest rank, so each is a time that some case really had.
 *
 * @param percentInTime the share that was reached within ten minutes
 */
record ResponseFigures(int cases, int medianSeconds, int p90Seconds, double percentInTime) {
    private static final int IN_TIME_SECONDS = 600;

    /** The groups must hold at least one case between them. */
    static ResponseFigures of(Stream<int[]> groupsOfSeconds) {
        int[] sorted = groupsOfSeconds.flatMapToInt(IntStream::of).sorted().toArray();
        long inTime = IntStream.of(sorted)
                .filter(seconds -> seconds <= IN_TIME_SECONDS)
                .count();
        return new ResponseFigures(
                sorted.length,
                percentile(sorted, 50),
                percentile(sorted, 90),
                Percentages.percent(inTime, sorted.length));
    }

    private static int percentile(int[] sorted, int percent) {
        return sorted[(int) ((sorted.length * (long) percent + 99) / 100) - 1];
    }
}
