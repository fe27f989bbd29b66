package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Destination;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.resources.hospitals.Capacities;
import org.hizir.server.resources.hospitals.Hospital;
import org.hizir.server.resources.hospitals.HospitalState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who is being fetched, and which beds are held by ambulances on their way. It follows from the open missions. */
@Component
final class BedReservations {
    /** Where a hospital has not reported, the share of its beds that is taken to be free. The figure is from the source in the wing's summary. */
    private static final double SHARE_ASSUMED_FREE = 0.6;

    private static final int ASSUMED_WITHOUT_TOTAL = 10;

    /**
     * A hospital's load.
     *
     * @param freeBeds null until it reports
     * @param admitted the casualties of open incidents who are there
     */
    record HospitalLoad(
            String id,
            String name,
            double lat,
            double lon,
            boolean field,
            HospitalState.Condition condition,
            boolean accepting,
            @Nullable Integer beds,
            @Nullable Integer freeBeds,
            int held,
            int admitted) {

        int countSureBeds() {
            return accepting && freeBeds != null ? Math.max(0, freeBeds - held) : 0;
        }

        int countAssumedBeds() {
            int whole = beds == null ? ASSUMED_WITHOUT_TOTAL : (int) (beds * SHARE_ASSUMED_FREE);
            return accepting && freeBeds == null && condition == HospitalState.Condition.open
                    ? Math.max(0, whole - admitted - held)
                    : 0;
        }
    }

    private final Sql sql;
    private final Missions missions;
    private final Cases cases;
    private final Casualties casualties;
    private final Capacities capacities;

    BedReservations(Sql sql, Missions missions, Cases cases, Casualties casualties, Capacities capacities) {
        this.sql = sql;
        this.missions = missions;
        this.cases = cases;
        this.casualties = casualties;
        this.capacities = capacities;
    }

    /** The unit that is on its way to each case, or at it. */
    Map<Long, String> getFetchingUnits() {
        return missions.listOpen().stream()
                .filter(mission -> mission.status().isGoingToOrAtScene())
                .collect(toMap(Mission::caseId, Mission::unit, (one, other) -> one, HashMap::new));
    }

    List<HospitalLoad> listLoads() {
        Map<String, Integer> held = countHeldBeds();
        Map<String, Integer> admitted = sql
                .list(
                        "select place_id, count(*)::int as count from casualties where place = 'hospital' and not archived group by 1",
                        row -> Map.entry(row.text("place_id"), row.count("count")))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
        return capacities.list().stream()
                .filter(state -> state.hospital().emergency())
                .map(state -> {
                    Hospital hospital = state.hospital();
                    return new HospitalLoad(
                            hospital.id(),
                            hospital.name(),
                            hospital.lat(),
                            hospital.lon(),
                            state.field(),
                            state.condition(),
                            state.takesPatients() && state.diversion() == null,
                            hospital.beds(),
                            state.freeBeds(),
                            held.getOrDefault(hospital.id(), 0),
                            admitted.getOrDefault(hospital.id(), 0));
                })
                .sorted(Comparator.comparing(HospitalLoad::id))
                .toList();
    }

    private Map<String, Integer> countHeldBeds() {
        List<Mission> open = missions.listOpen();
        Map<Long, String> destinations = new HashMap<>();
        for (Case each : cases.listOpen()) {
            Optional.ofNullable(each.details().destination())
                    .map(Destination::hospital)
                    .ifPresent(hospital -> destinations.put(each.id(), hospital));
        }
        List<Casualty> concerned = casualties.list(
                "not archived and (place = 'unit' or case_id = any(?::bigint[]))",
                open.stream().map(Mission::caseId).toList());
        Map<String, Integer> held = new HashMap<>();
        for (Mission mission : open) {
            int aboard = (int) concerned.stream()
                    .filter(who ->
                            who.place() == Whereabouts.unit && mission.unit().equals(who.placeId()))
                    .count();
            Optional<Casualty> sentFor = concerned.stream()
                    .filter(who -> Long.valueOf(mission.caseId()).equals(who.caseId()))
                    .findFirst();
            boolean carrying = mission.status() == UnitStatus.transporting;
            // Whoever has been read at a hospital's door has a bed already, even if the crew has yet to say that it has
            // arrived.
            boolean needsBed = sentFor.map(who -> who.isAliveAtScene() || who.place() == Whereabouts.unit)
                    .orElse(carrying);
            String hospital = mission.hospital() == null ? destinations.get(mission.caseId()) : mission.hospital();
            if (hospital != null && (carrying || mission.status().isGoingToOrAtScene())) {
                held.merge(hospital, Math.max(aboard, needsBed ? 1 : 0), Integer::sum);
            }
        }
        return held;
    }
}
