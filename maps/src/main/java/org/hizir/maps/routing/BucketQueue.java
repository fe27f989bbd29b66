package org.hizir.maps.routing;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Arcs waiting to be searched, in buckets of about equal cost, such as half a second. It is quicker than a heap because
 * it does not sort within a bucket, at the price that an arc may be taken, improved, and taken again.
 */
final class BucketQueue {
    static final int EMPTY = -1;

    // Entries count from 1, and are chained from the newest in each bucket to 0.
    private int[] newest = new int[1024];
    private int[] older = new int[1024];
    private int[] arcs = new int[1024];
    private int entries;
    private int waiting;
    private int bucket;
    private int lastBucket;

    void add(int arc, int at) {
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
        waiting++;
    }

    /** Takes an arc from the earliest bucket. {@link #EMPTY} means that none is left before {@code endBucket}. */
    int poll(int endBucket) {
        if (skipEmpty() >= endBucket || isEmpty()) {
            return EMPTY;
        }
        int entry = newest[bucket];
        newest[bucket] = older[entry];
        waiting--;
        return arcs[entry];
    }

    /** Moves on to the earliest bucket that has an arc, if any has, and returns it. */
    int skipEmpty() {
        while (waiting > 0 && newest[bucket] == 0) {
            bucket++;
        }
        return bucket;
    }

    /** Every bucket before this one is done with. */
    int bucket() {
        return bucket;
    }

    boolean isEmpty() {
        return waiting == 0;
    }

    void forEachWaiting(IntConsumer action) {
        for (int at = bucket; at <= lastBucket; at++) {
            for (int entry = newest[at]; entry != 0; entry = older[entry]) {
                action.accept(arcs[entry]);
            }
        }
    }

    /** How many arcs were ever added, repeats and all. */
    int countEntries() {
        return entries;
    }

    /** Empties the queue, and writes {@code blank} at every arc that was ever in it. */
    void clear(long[] byArc, long blank) {
        for (int entry = 1; entry <= entries; entry++) {
            byArc[arcs[entry]] = blank;
        }
        Arrays.fill(newest, 0, lastBucket + 1, 0);
        entries = 0;
        waiting = 0;
        bucket = 0;
        lastBucket = 0;
    }
}
