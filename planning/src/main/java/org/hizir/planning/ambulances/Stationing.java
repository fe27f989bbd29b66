package org.hizir.planning.ambulances;

import java.util.List;

/**
 * What is decided before the earthquake.
 *
 * @param homes each area's station
 * @param placed each station's ambulances
 * @param minutes from each area's station to it, in all
 */
record Stationing(List<Integer> homes, List<Integer> placed, double minutes) {

    int countAmbulances() {
        return placed.stream().mapToInt(Integer::intValue).sum();
    }
}
