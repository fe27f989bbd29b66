package org.hizir.server.dispatch.missions;

import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Destination;
import org.hizir.server.resources.fleet.Stations;
import org.hizir.server.resources.fleet.Units;
import org.hizir.server.resources.hospitals.Hospitals;
import org.springframework.stereotype.Component;

/** Where each mission is heading now. */
@Component
public final class MissionGoals {
    private final Cases cases;
    private final Hospitals hospitals;
    private final Units units;
    private final Stations stations;

    MissionGoals(Cases cases, Hospitals hospitals, Units units, Stations stations) {
        this.cases = cases;
        this.hospitals = hospitals;
        this.units = units;
        this.stations = stations;
    }

    public Optional<Point> find(Mission mission) {
        return switch (mission.status()) {
            case assigned, enRoute, onScene -> findPlaceOf(mission, Step.onScene);
            case transporting, atHospital -> findPlaceOf(mission, Step.atHospital);
            case returning -> findPlaceOf(mission, Step.atStation);
            case available, offDuty, onTrip, brokenDown -> Optional.empty();
        };
    }

    /** Where a step should take place. A departure can be from anywhere. */
    public Optional<Point> findPlaceOf(Mission mission, Step step) {
        return switch (step) {
            case departed -> Optional.empty();
            case onScene, leftScene -> cases.get(mission.caseId()).details().findPlace();
            case atHospital, leftHospital ->
                mission.hospital() == null
                        ? Optional.ofNullable(
                                        cases.get(mission.caseId()).details().destination())
                                .flatMap(Destination::findPlace)
                        : Optional.of(hospitals.get(mission.hospital()).point());
            case atStation ->
                Optional.of(stations.get(units.get(mission.unit()).details().station())
                        .point());
        };
    }
}
