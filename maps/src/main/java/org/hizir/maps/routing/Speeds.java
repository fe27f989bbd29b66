package org.hizir.maps.routing;

import java.util.Arrays;

/** One hour's speeds for each class of road and for its slip roads. */
final class Speeds {
    static final int COUNT = 2 * RoadClass.values().length;

    private static final int SLIP_ROAD_KMH = 40;
    private static final double OFF_ROAD_KMH = 15;

    private final double[] kmh = new double[COUNT];
    private final double[] freeKmh = new double[COUNT];
    private final double topKmh;

    Speeds(SpeedTable table, int hour) {
        for (RoadClass roadClass : RoadClass.values()) {
            int road = indexOf(roadClass, false);
            int slipRoad = indexOf(roadClass, true);
            kmh[road] = table.kmh(roadClass, hour);
            freeKmh[road] = table.freeKmh(roadClass);
            kmh[slipRoad] = Math.min(kmh[road], SLIP_ROAD_KMH);
            freeKmh[slipRoad] = Math.min(freeKmh[road], SLIP_ROAD_KMH);
        }
        topKmh = Arrays.stream(kmh).reduce(OFF_ROAD_KMH, Math::max);
    }

    @SuppressWarnings("EnumOrdinal") // The index is never stored.
    static int indexOf(RoadClass roadClass, boolean isSlipRoad) {
        return 2 * roadClass.ordinal() + (isSlipRoad ? 1 : 0);
    }

    static double millisPerMeter(double kmh) {
        return 3600 / kmh;
    }

    /** The time to get from a yard or an unmapped lane straight to the road. */
    static int offRoadMillis(double meters) {
        return (int) Math.round(meters * millisPerMeter(OFF_ROAD_KMH));
    }

    double kmh(int index) {
        return kmh[index];
    }

    double freeKmh(int index) {
        return freeKmh[index];
    }

    /** No drive that covers this distance is quicker. */
    int leastMillis(double meters) {
        return (int) (meters * millisPerMeter(topKmh));
    }
}
