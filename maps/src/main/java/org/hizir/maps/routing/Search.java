package org.hizir.maps.routing;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * Dijkstra's search, backwards from a place or forwards from vehicles. It labels arcs and not nodes, so that it can
 * price and ban turns. A label is the way between a seed and the arc's nearer end, without the arc itself.
 */
final class Search {
    private static final long UNREACHED = Long.MAX_VALUE;

    /** The arrays of a search. They are as large as the map, so one search hands them on to the next. */
    static final class Memory {
        private final BucketQueue queue = new BucketQueue();
        private final long[] cost;
        private final int[] millis;
        private final int[] parent;

        Memory(int arcs) {
            cost = new long[arcs];
            millis = new int[arcs];
            parent = new int[arcs];
            Arrays.fill(cost, UNREACHED);
        }
    }

    private final Costs costs;
    private final Conditions conditions;
    private final Turns turns;
    private final int bucketBits;
    private final BucketQueue queue;
    private final long[] cost;
    private final int[] millis;
    private final int[] parent;

    /** It runs backwards over {@link Arcs#into}, and forwards over {@link Arcs#outOf}. */
    Search(Memory memory, Costs costs, Turns turns) {
        this.costs = costs;
        this.turns = turns;
        conditions = costs.conditions;
        bucketBits = costs.bucketBits();
        queue = memory.queue;
        cost = memory.cost;
        millis = memory.millis;
        parent = memory.parent;
        queue.clear(cost, UNREACHED);
    }

    /** Sets out from the far end of an arc. The cost is at least {@link #nextFreeCost()} once the search has run. */
    void seed(int seed, int arc, long seedCost, int seedMillis) {
        reachNeighbours(arc, seedCost, seedMillis, ~seed);
    }

    /** A cost above every label of an exhausted search. */
    long nextFreeCost() {
        return (queue.bucket() + 1L) << bucketBits;
    }

    /** Searches the next so many buckets. */
    void widen(int buckets) {
        float[] meters = conditions.arcs.meters;
        byte[] speedIndex = conditions.arcs.speedIndex;
        int end = (int) Math.min(Integer.MAX_VALUE, (long) queue.skipEmpty() + buckets);
        for (int arc = queue.poll(end); arc != BucketQueue.EMPTY; arc = queue.poll(end)) {
            if (cost[arc] >> bucketBits != queue.bucket()) {
                continue;
            }
            if (!conditions.isMarked(arc)) {
                int driving = (int) (meters[arc] * costs.millisPerMeter[speedIndex[arc]] + 0.5);
                long extra = (long) (meters[arc] * costs.extraPerMeter[speedIndex[arc]]);
                reachNeighbours(arc, cost[arc] + driving + extra, millis[arc] + driving, arc);
            } else if (conditions.isOpen(arc, 0, 1)) {
                int driving = conditions.millis(arc, 0, 1);
                reachNeighbours(arc, cost[arc] + costs.ofRoad(arc, 1, driving), millis[arc] + driving, arc);
            }
        }
    }

    private void reachNeighbours(int arc, long costSoFar, int millisSoFar, int step) {
        for (int turn = turns.first[arc], end = turns.first[arc + 1]; turn < end; turn++) {
            int other = turns.other[turn];
            long sum = costSoFar + costs.ofTurn[turns.kind[turn]];
            if (sum < cost[other] && conditions.isLegal(other)) {
                cost[other] = sum;
                millis[other] = millisSoFar + costs.millisOfTurn[turns.kind[turn]];
                parent[other] = step;
                queue.add(other, (int) (sum >> bucketBits));
            }
        }
    }

    boolean isExhausted() {
        return queue.isEmpty();
    }

    /** Whether no way that is still to be found can cost less. */
    boolean isFinal(long someCost) {
        return queue.isEmpty() || someCost >> bucketBits < queue.bucket();
    }

    /**
     * No way that is still to be found takes less time. Cost does not tell this, as a last resort weighs more than it
     * takes; but every such way passes an arc that is waiting.
     */
    int leastMillisToCome() {
        IntSummaryStatistics waiting = new IntSummaryStatistics();
        queue.forEachWaiting(arc -> {
            if (!isFinal(cost[arc])) {
                waiting.accept(millis[arc]);
            }
        });
        return waiting.getMin();
    }

    /** About how many arcs have been reached. */
    int countReached() {
        return queue.countEntries();
    }

    boolean hasReached(int arc) {
        return cost[arc] != UNREACHED;
    }

    long getCost(int arc) {
        return cost[arc];
    }

    int getMillis(int arc) {
        return millis[arc];
    }

    /** The next arc towards the seed or, if it is negative, the complement of the seed's number. */
    int getParent(int arc) {
        return parent[arc];
    }
}
