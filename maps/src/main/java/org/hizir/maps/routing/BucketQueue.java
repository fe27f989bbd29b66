package org.hizir.maps.routing;

import java.util.Arrays;

/**
 * Arcs waiting to be searched, in buckets of half a second. It is quicker than a heap because it does not sort within
 * a bucket, at the price that an arc may be taken, improved, and taken again.
 */
final class BucketQueue {
    static final int EMPTY = -1;

    private static final int BUCKET_BITS = 9;

    // Entries count from 1, and are chained from the newest in each bucket to 0.
    private int[] newest = new int[1024];
    private int[] older = new int[1024];
    private int[] arcs = new int[1024];
    private int entries;
    private int bucket;
    private int lastBucket;

    void add(int arc, int millis) {
        int at = millis >> BUCKET_BITS;
        if (at >= newest.length) {
            newest = Arrays.copyOf(newest, 2 * at);
        }
        if (++entries == arcs.length) {
            arcs = Arrays.copyOf(arcs, 2 * entries);
            older = Arrays.copyOf(older, 2 * entries);
        }
        arcs[entries] = arc;
        older[entries] = newest[at];
        newest[at] = entries;
        lastBucket = Math.max(lastBucket, at);
    }

    /** Takes an arc from the earliest bucket. {@link #EMPTY} means that none is left at or before the horizon. */
    int poll(int horizonMillis) {
        for (int end = Math.min(lastBucket, horizonMillis >> BUCKET_BITS); bucket <= end; bucket++) {
            int entry = newest[bucket];
            if (entry != 0) {
                newest[bucket] = older[entry];
                return arcs[entry];
            }
        }
        return EMPTY;
    }

    /** Whether an arc with this time belongs to the bucket last polled, and not to an earlier one. */
    boolean isCurrent(int millis) {
        return millis >> BUCKET_BITS == bucket;
    }

    boolean isExhausted() {
        return bucket > lastBucket;
    }

    /** Empties the queue, and writes {@code blank} at every arc that was ever in it. */
    void clear(int[] byArc, int blank) {
        for (int entry = 1; entry <= entries; entry++) {
            byArc[arcs[entry]] = blank;
        }
        Arrays.fill(newest, 0, lastBucket + 1, 0);
        entries = 0;
        bucket = 0;
        lastBucket = 0;
    }
}
