package org.hizir.server.dispatch;

import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.server.cases.Cases;
import org.hizir.server.cases.Destination;
import org.hizir.server.fleet.Stations;
import org.hizir.server.fleet.Units;
import org.hizir.server.hospitals.Hospitals;
import org.springframework.stereotype.Component;

/** Where each mission is heading now. */
@Component
final class Goals {
    private final Cases cases;
    private final Hospitals hospitals;
    private final Units units;
    private final Stations stations;

    Goals(Cases cases, Hospitals hospitals, Units units, Stations stations) {
        this.cases = cases;
        this.hospitals = hospitals;
        this.units = units;
        this.stations = stations;
    }

    Optional<Point> find(Mission mission) {
        return switch (mission.status()) {
            case assigned, enRoute, onScene ->
                cases.get(mission.caseId()).details().findPlace();
            case transporting, atHospital ->
                mission.hospital() == null
                        ? Optional.ofNullable(
                                        cases.get(mission.caseId()).details().destination())
                                .flatMap(Destination::findPlace)
                        : Optional.of(hospitals.get(mission.hospital()).point());
            case returning ->
                Optional.of(stations.get(units.get(mission.unit()).details().station())
                        .point());
            case available, offDuty, onTrip, brokenDown -> Optional.empty();
        };
    }
}
