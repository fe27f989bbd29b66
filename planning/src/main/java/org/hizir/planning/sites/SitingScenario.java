package org.hizir.planning.sites;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One scenario, in numbers. Facilities are the hospitals and then the sites.
 *
 * @param km by facility and area
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of distances, and never compared.
public record SitingScenario(
        String id, double probability, List<Group> groups, int hospitals, int[] capacity, double[][] km) {

    /** Infinite if the group may not go there. */
    public double getUnitCost(Group group, int facility) {
        double distance = km[facility][group.area()];
        return group.mayGo(facility < hospitals, distance) ? group.perKm() * distance : Double.POSITIVE_INFINITY;
    }

    /** The places that sites must add for everyone to have one. It may not be enough. */
    long countMissingPlaces() {
        return groups.stream().mapToLong(Group::count).sum()
                - IntStream.of(capacity).limit(hospitals).asLongStream().sum();
    }
}
