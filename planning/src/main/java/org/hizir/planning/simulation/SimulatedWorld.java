package org.hizir.planning.simulation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hizir.planning.region.DamagedRegion;
import org.hizir.planning.region.Place;
import org.hizir.planning.region.Region;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.transport.Terrain;

/** All that a simulated day is given but its casualties, fleet and rules. Its places are the hospitals, then the stations. */
public final class SimulatedWorld {
    final Terrain terrain;
    final double[][] betweenHospitals;
    final int[] freeBeds;

    public SimulatedWorld(Region region, DamagedRegion damaged, Parameters parameters) {
        double pace = parameters.getNumber(Parameter.minutesPerKm);
        BiFunction<List<? extends Place>, List<? extends Place>, double[][]> minutes =
                (from, to) -> from.parallelStream()
                        .map(start -> to.stream()
                                .mapToDouble(end -> pace * damaged.getKm(start, end))
                                .toArray())
                        .toArray(double[][]::new);
        terrain = new Terrain(
                minutes.apply(listPlaces(region), region.areas()),
                minutes.apply(region.areas(), region.hospitals()),
                new boolean[region.hospitals().size()],
                parameters.getNumber(Parameter.handlingMinutes),
                parameters.getNumber(Parameter.declineMinutes));
        betweenHospitals = minutes.apply(region.hospitals(), region.hospitals());
        freeBeds = region.hospitals().stream()
                .mapToInt(hospital -> damaged.getFreeBeds(hospital, parameters.getNumber(Parameter.occupancyPercent)))
                .toArray();
    }

    public static List<Place> listPlaces(Region region) {
        return Stream.<Place>concat(region.hospitals().stream(), region.stations().stream())
                .toList();
    }

    public Terrain terrain() {
        return terrain;
    }

    public int getFreeBeds(int hospital) {
        return freeBeds[hospital];
    }
}
