package org.hizir.server.vehicles.panels;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hizir.base.Point;
import org.hizir.maps.routing.Criterion;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.MissionGoals;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.geography.roads.LiveRoads;
import org.hizir.server.geography.roads.RoadMark;
import org.hizir.server.vehicles.broker.Device;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out who may light panels now: units on an urgent leg, and drivers who have chosen a corridor. */
@Component
final class Journeys {
    /** Where a mission is heading, and all else that its route depends on. */
    record Heading(Point goal, Criterion by, List<RoadMark> marks) {}

    /** The heading is empty on a corridor. */
    record Claim(Journey journey, Optional<Heading> heading) {}

    private record Choice(Device.DeviceKind kind, String owner, String username, String corridor, String leg) {}

    private static final String NO_MISSION = "";

    private final Sql sql;
    private final Journal journal;
    private final Missions missions;
    private final Cases cases;
    private final MissionGoals goals;
    private final LiveRoads roads;

    Journeys(Sql sql, Journal journal, Missions missions, Cases cases, MissionGoals goals, LiveRoads roads) {
        this.sql = sql;
        this.journal = journal;
        this.missions = missions;
        this.cases = cases;
        this.goals = goals;
        this.roads = roads;
    }

    List<Claim> list(PanelSettings settings) {
        Map<Vehicle, Choice> choices = new HashMap<>();
        for (Choice choice : sql.list("select * from route_choices join devices using (username)", Choice.class)) {
            choices.put(Vehicle.of(new Device(choice.username(), choice.kind(), choice.owner())), choice);
        }
        List<Mission> open = missions.listOpen();
        Map<Long, CaseDetails> details = cases.listOpen().stream().collect(toMap(Case::id, Case::details));
        List<RoadMark> marks = roads.listMarksInForce();
        List<Claim> claims = new ArrayList<>();
        for (Mission mission : open) {
            Vehicle vehicle = Vehicle.ofUnit(mission.unit());
            String corridor = keepIfOn(choices.remove(vehicle), legOf(mission));
            CaseDetails ofCase = details.get(mission.caseId());
            if (ofCase != null && isUrgent(mission, ofCase)) {
                var journey = new Journey(
                        vehicle, mission.id(), legOf(mission), corridor, settings.mode(), settings.leadSeconds());
                if (corridor != null) {
                    claims.add(new Claim(journey, Optional.empty()));
                } else {
                    (mission.status() == UnitStatus.enRoute ? ofCase.findPlace() : goals.find(mission))
                            .ifPresent(goal -> claims.add(
                                    new Claim(journey, Optional.of(new Heading(goal, mission.routeBy(), marks)))));
                }
            }
        }
        choices.forEach((vehicle, choice) -> {
            String corridor = keepIfOn(choice, NO_MISSION);
            if (corridor != null) {
                claims.add(new Claim(
                        new Journey(vehicle, null, NO_MISSION, corridor, settings.mode(), settings.leadSeconds()),
                        Optional.empty()));
            }
        });
        return claims;
    }

    /** A drive back is never urgent. A green case is in no hurry, and nor is arranged work unless it is red. */
    private static boolean isUrgent(Mission mission, CaseDetails details) {
        return (mission.status() == UnitStatus.enRoute || mission.status() == UnitStatus.transporting)
                && (details.priority() == Priority.red
                        || (details.priority() == Priority.yellow
                                && !details.reason().isPlanned()));
    }

    private static String legOf(Mission mission) {
        return mission.id() + "/"
                + switch (mission.status()) {
                    case assigned, enRoute -> "scene";
                    case onScene, transporting -> "hospital";
                    default -> "back";
                };
    }

    private @Nullable String keepIfOn(@Nullable Choice choice, String leg) {
        if (choice != null && !choice.leg().equals(leg)) {
            sql.update("delete from route_choices where username = ? and leg = ?", choice.username(), choice.leg());
            return null;
        }
        return choice == null ? null : choice.corridor();
    }

    /** An unknown corridor, like none, ends the choice. */
    void choose(Device device, @Nullable String corridor) {
        String leg = device.kind() == Device.DeviceKind.ambulance
                ? missions.findLatestOf(device.owner())
                        .filter(Mission::isOpen)
                        .map(Journeys::legOf)
                        .orElse(NO_MISSION)
                : NO_MISSION;
        sql.transaction(() -> {
            Optional<String> before = findChoice(device);
            sql.update("delete from route_choices where username = ?", device.username());
            sql.update(
                    "insert into route_choices select username, name, ? from devices, corridors where username = ? and name = ?",
                    leg,
                    device.username(),
                    corridor);
            Optional<String> after = findChoice(device);
            if (!after.equals(before)) {
                journal.record(
                        "display",
                        device.username(),
                        "routeChosen",
                        Map.of("vehicle", device.owner(), "corridor", after.orElse("")));
            }
            return after;
        });
    }

    Optional<String> findChoice(Device device) {
        return sql.find(
                "select corridor from route_choices where username = ?",
                row -> row.text("corridor"),
                device.username());
    }
}
