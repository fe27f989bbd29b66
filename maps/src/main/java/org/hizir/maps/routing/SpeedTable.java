package org.hizir.maps.routing;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hizir.base.BadInputException;

/** An ambulance's average speed on each class of road, in each hour of the day. Immutable. */
public record SpeedTable(Map<RoadClass, List<Integer>> kmhByHour) {
    public static final int HOURS = 24;
    public static final int LEAST_KMH = 3;
    public static final int MOST_KMH = 150;

    /** How near each hour comes to the worst of the rush, in percent. */
    private static final int[] RUSH = {
        0, 0, 0, 0, 0, 0, 15, 70, 100, 70, 40, 40, 45, 45, 45, 50, 65, 90, 100, 80, 45, 25, 15, 0
    };

    private static final SpeedTable STANDARD = assume();

    public SpeedTable {
        Map<RoadClass, List<Integer>> copy = new EnumMap<>(RoadClass.class);
        for (RoadClass roadClass : RoadClass.values()) {
            copy.put(roadClass, check(roadClass, kmhByHour));
        }
        kmhByHour = Collections.unmodifiableMap(copy);
    }

    /** Throws {@link BadInputException} unless every class has 24 speeds from 3 to 150. */
    public static SpeedTable of(Map<RoadClass, List<Integer>> kmhByHour) {
        return new SpeedTable(kmhByHour);
    }

    /** Assumptions for a town with two rush hours, driven with lights and siren. They are not fitted to drives. */
    public static SpeedTable standard() {
        return STANDARD;
    }

    public int kmh(RoadClass roadClass, int hour) {
        return listKmh(roadClass).get(hour);
    }

    /** The speed in the class's best hour, against which lost time is measured. */
    int freeKmh(RoadClass roadClass) {
        return Collections.max(listKmh(roadClass));
    }

    private List<Integer> listKmh(RoadClass roadClass) {
        return kmhByHour.getOrDefault(roadClass, List.of());
    }

    private static List<Integer> check(RoadClass roadClass, Map<RoadClass, List<Integer>> kmhByHour) {
        List<Integer> speeds = kmhByHour.get(roadClass);
        if (speeds == null || speeds.size() != HOURS) {
            throw new BadInputException(roadClass + " needs " + HOURS + " speeds, one for each hour from 0 to 23");
        }
        for (int hour = 0; hour < HOURS; hour++) {
            Integer kmh = speeds.get(hour);
            if (kmh == null || kmh < LEAST_KMH || kmh > MOST_KMH) {
                throw new BadInputException("The speed of " + roadClass + " at hour " + hour + " must be from "
                        + LEAST_KMH + " to " + MOST_KMH + " km/h, not " + kmh);
            }
        }
        return List.copyOf(speeds);
    }

    private static SpeedTable assume() {
        return new SpeedTable(Map.of(
                RoadClass.motorway, slowInTheRush(80, 45),
                RoadClass.trunk, slowInTheRush(65, 38),
                RoadClass.primary, slowInTheRush(45, 28),
                RoadClass.secondary, slowInTheRush(40, 27),
                RoadClass.tertiary, slowInTheRush(35, 26),
                RoadClass.minor, slowInTheRush(30, 25),
                RoadClass.street, slowInTheRush(25, 21),
                RoadClass.service, slowInTheRush(15, 15),
                RoadClass.livingStreet, slowInTheRush(10, 10)));
    }

    private static List<Integer> slowInTheRush(int freeKmh, int worstKmh) {
        return IntStream.of(RUSH)
                .mapToObj(percent -> freeKmh - (freeKmh - worstKmh) * percent / 100)
                .toList();
    }
}
