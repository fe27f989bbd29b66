package org.hizir.server.disaster.incidents;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.StepRecorded;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The first unit to arrive commands the scene, unless another is given the command, and it leaves last. */
@Component
final class SceneCommand {
    private final Sql sql;
    private final Incidents incidents;
    private final Missions missions;

    SceneCommand(Sql sql, Incidents incidents, Missions missions) {
        this.sql = sql;
        this.incidents = incidents;
        this.missions = missions;
    }

    /** The units at the scene, the commander first. */
    List<String> listUnits(Incident incident) {
        return rank(incident, missions.listWorkingOn(incident.caseId()).stream());
    }

    Incident handOver(long id, String unit) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            if (!listUnits(incidents.get(id)).contains(unit)) {
                throw new Refusal(ProblemCode.notOnScene, unit + " is not at the scene", Map.of("unit", unit));
            }
            return incidents.setCommander(id, unit);
        });
    }

    /** A step that comes with its time is a fact. It is taken, and the command passes to the next to have arrived. */
    @EventListener
    void keepAtScene(StepRecorded recorded) {
        Mission before = recorded.before();
        if (recorded.givenTime() || before.status() != UnitStatus.onScene) {
            return;
        }
        incidents.findOpenOf(before.caseId()).ifPresent(incident -> {
            List<String> units =
                    rank(incident, Stream.concat(Stream.of(before), missions.listWorkingOn(before.caseId()).stream()));
            boolean othersRemain = units.size() > 1
                    || sql.exists(
                            "select from casualties where incident = ? and place = 'scene' and triage in ('T1', 'T2')",
                            incident.id());
            if (othersRemain && units.get(0).equals(before.unit())) {
                throw new Refusal(
                        ProblemCode.commanderStays,
                        before.unit()
                                + " commands the scene and leaves last. Hand the command over, or give the step's time if it has left",
                        Map.of("unit", before.unit()));
            }
        });
    }

    private static List<String> rank(Incident incident, Stream<Mission> working) {
        return working.filter(mission -> mission.status() == UnitStatus.onScene)
                .sorted(Comparator.comparing(
                                (Mission mission) -> !mission.unit().equals(incident.chosenCommander()))
                        .thenComparing(mission -> mission.times().getLastTime())
                        .thenComparing(Mission::id))
                .map(Mission::unit)
                .toList();
    }
}
