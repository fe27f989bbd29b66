package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hizir.planning.triage.Triage;
import org.jspecify.annotations.Nullable;

/**
 * An incident at a glance.
 *
 * @param longestWaiting the T1 and T2 at the scene, and the T3 if they are carried, by their first sighting
 * @param needAssessment those at the scene with no class, and those anywhere with a death to confirm
 */
record IncidentBoard(
        List<PlaceCount> places,
        List<Waiting> longestWaiting,
        List<Casualty.CasualtyView> needAssessment,
        List<BedReservations.HospitalLoad> hospitals) {
    private static final int LISTED = 15;

    /** All ambulances count as one place. */
    record PlaceCount(Whereabouts place, @Nullable String placeId, int t1, int t2, int t3, int t4, int unassessed) {}

    /** {@code unit} is on its way to them. */
    record Waiting(
            @JsonUnwrapped Casualty.CasualtyView view,
            @Nullable String unit) {}

    private record Spot(Whereabouts place, @Nullable String id) {}

    static IncidentBoard of(Incident incident, List<Casualty> all, BedReservations reservations, Instant now) {
        Map<Long, String> fetching = reservations.getFetchingUnits();
        List<Casualty> byWaiting =
                all.stream().sorted(Comparator.comparing(Casualty::firstSeenAt)).toList();
        return new IncidentBoard(
                count(all),
                byWaiting.stream()
                        .filter(who -> who.isAliveAtScene() && (incident.carryT3() || who.triage() != Triage.T3))
                        .limit(LISTED)
                        .map(who -> new Waiting(who.at(now), fetching.get(who.caseId())))
                        .toList(),
                byWaiting.stream()
                        .filter(who -> who.deathToConfirm() || (who.triage() == null && who.isAliveAtScene()))
                        .map(who -> who.at(now))
                        .toList(),
                reservations.listLoads());
    }

    private static List<PlaceCount> count(List<Casualty> all) {
        List<PlaceCount> counts = new ArrayList<>();
        all.stream()
                .collect(groupingBy(
                        who -> new Spot(who.place(), who.place() == Whereabouts.unit ? null : who.placeId())))
                .forEach((spot, there) -> {
                    List<@Nullable Triage> classes =
                            there.stream().map(Casualty::triage).toList();
                    counts.add(new PlaceCount(
                            spot.place(),
                            spot.id(),
                            Collections.frequency(classes, Triage.T1),
                            Collections.frequency(classes, Triage.T2),
                            Collections.frequency(classes, Triage.T3),
                            Collections.frequency(classes, Triage.T4),
                            Collections.frequency(classes, null)));
                });
        counts.sort(Comparator.comparing(PlaceCount::place).thenComparing(count -> String.valueOf(count.placeId())));
        return counts;
    }
}
