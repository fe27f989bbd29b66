package org.hizir.maps.routing;

import java.util.Arrays;

/** What each road and turn weighs by one criterion. The search finds the least sum. */
final class Costs {
    /**
     * The weight of each thing that a criterion minds. Where time is not the aim, it is so light that it only breaks ties.
     *
     * @param bucketBits costs that differ only in this many bits share a bucket of the queue
     */
    private record Weights(long meter, long junction, long lostMilli, long lastResort, int bucketBits) {}

    private static final long METER = 1_000_000;
    private static final long JUNCTION = 1L << 32;
    private static final long TEN_MINUTES = 600_000;

    final Conditions conditions;

    /** By {@link Speeds#indexOf}. */
    final double[] millisPerMeter = new double[Speeds.COUNT];

    /** By {@link Speeds#indexOf}: what a metre of unmarked road weighs beside its time. */
    final double[] extraPerMeter = new double[Speeds.COUNT];

    /** By the kind of {@link Turn}. */
    final long[] ofTurn = new long[Turn.KINDS];

    final int[] millisOfTurn = new int[Turn.KINDS];

    private final Weights weights;

    Costs(Conditions conditions, Criterion criterion) {
        this.conditions = conditions;
        weights = switch (criterion) {
            case time -> new Weights(0, 0, 0, TEN_MINUTES, 9);
            case traffic -> new Weights(0, 0, 3, 2 * TEN_MINUTES, 9);
            case distance -> new Weights(METER, 0, 0, 5_000 * METER, 22);
            case junctions -> new Weights(0, JUNCTION, 0, 50 * JUNCTION, 32);
        };
        Arrays.setAll(millisPerMeter, index -> Speeds.millisPerMeter(conditions.speeds.kmh(index)));
        Arrays.setAll(extraPerMeter, index -> extra(index, 1, millisPerMeter[index]));
        Arrays.setAll(millisOfTurn, Turn::millis);
        Arrays.setAll(
                ofTurn,
                turn -> Turn.millis(turn)
                        + (Turn.has(turn, Turn.JUNCTION) ? weights.junction : 0)
                        + (Turn.has(turn, Turn.LAST_RESORT) ? weights.lastResort : 0));
    }

    private double extra(int speedIndex, double meters, double millis) {
        double lostMillis = millis - meters * Speeds.millisPerMeter(conditions.speeds.freeKmh(speedIndex));
        return meters * weights.meter + Math.max(0, lostMillis) * weights.lostMilli;
    }

    /** The weight of part of an arc that takes this long. */
    long ofRoad(int arc, double share, int millis) {
        Arcs arcs = conditions.arcs;
        return millis + (long) extra(arcs.speedIndex[arc], arcs.meters[arc] * share, millis);
    }

    long ofLastResort() {
        return weights.lastResort;
    }

    int bucketBits() {
        return weights.bucketBits;
    }
}
