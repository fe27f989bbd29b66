package org.hizir.planning.transport;

import java.util.stream.IntStream;

/** The beds that are neither taken nor promised. */
public final class Beds {
    public static final int NONE = -1;

    private final Terrain terrain;
    private final int[] free;
    private final int[] taken;
    private long freeInAll;

    public Beds(Terrain terrain, int[] free) {
        this.terrain = terrain;
        this.free = free.clone();
        taken = new int[free.length];
        freeInAll = IntStream.of(free).asLongStream().sum();
    }

    /** False if the hospital is full. */
    public boolean take(int hospital) {
        if (free[hospital] == 0) {
            return false;
        }
        change(hospital, -1);
        return true;
    }

    public void release(int hospital) {
        change(hospital, 1);
    }

    private void change(int hospital, int beds) {
        free[hospital] += beds;
        taken[hospital] -= beds;
        freeInAll += beds;
    }

    boolean areAllTaken() {
        return freeInAll == 0;
    }

    int choose(Rules.HospitalRule rule, int point, boolean fieldWillDo) {
        double[] minutes = terrain.toHospital()[point];
        int nearest = NONE;
        int nearestWithRoom = NONE;
        int leastUsed = NONE;
        for (int hospital = 0; hospital < free.length; hospital++) {
            if (Double.isInfinite(minutes[hospital]) || (terrain.field()[hospital] && !fieldWillDo)) {
                continue;
            }
            nearest = nearer(nearest, hospital, minutes);
            if (free[hospital] > 0) {
                nearestWithRoom = nearer(nearestWithRoom, hospital, minutes);
                if (leastUsed == NONE || taken[hospital] < taken[leastUsed]) {
                    leastUsed = hospital;
                } else if (taken[hospital] == taken[leastUsed]) {
                    leastUsed = nearer(leastUsed, hospital, minutes);
                }
            }
        }
        return switch (rule) {
            case nearest -> nearest;
            case capacity -> nearest == nearestWithRoom ? nearest : leastUsed;
            case nearestWithRoom -> nearestWithRoom;
        };
    }

    private static int nearer(int best, int other, double[] minutes) {
        return best == NONE || minutes[other] < minutes[best] ? other : best;
    }
}
