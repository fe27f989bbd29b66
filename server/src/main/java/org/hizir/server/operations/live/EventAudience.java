package org.hizir.server.operations.live;

import org.hizir.server.core.journal.Entry;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.dispatch.missions.Missions;
import org.springframework.stereotype.Component;

/** Who may hear of which change. What is not named here goes to nobody. */
@Component
final class EventAudience {
    private final Missions missions;

    EventAudience(Missions missions) {
        this.missions = missions;
    }

    boolean mayHear(Actor actor, Entry entry) {
        String[] kindAndId = entry.subject().split("/", 2);
        String id = kindAndId[1];
        String unit = actor.unit();
        return switch (kindAndId[0]) {
            case "case" ->
                actor.may(Permission.viewCases) || (unit != null && missions.wasSent(unit, Long.parseLong(id)));
            case "mission" ->
                actor.may(Permission.viewCases) || (unit != null && missions.belongsTo(unit, Long.parseLong(id)));
            case "call", "desk", "caller" -> actor.may(Permission.takeCalls);
            case "alarm", "booking", "delivery", "partner", "policy", "shift", "person", "handover", "table" ->
                actor.may(Permission.viewCases);
            // Such an event holds only an id. What it stands for is guarded when it is read.
            case "hazard", "form", "preAlert", "trip" ->
                actor.may(Permission.viewCases) || unit != null || actor.hospital() != null;
            case "message", "vehicleAlarm" -> actor.may(Permission.viewCases) || id.equals(unit);
            case "unit", "station", "radio", "panel", "corridor", "device", "display" ->
                actor.may(Permission.viewFleet);
            case "hospital" -> actor.may(Permission.viewHospitals);
            case "user", "token" ->
                actor.may(Permission.manageUsers) || actor.username().equals(entry.actor());
            case "name", "roadMark", "speeds" -> actor.may(Permission.viewMap);
            case "incident", "casualty" -> actor.may(Permission.viewIncidents) || actor.may(Permission.triage);
            case "region", "run" -> actor.may(Permission.viewPlans);
            case "demo" -> true;
            default -> false;
        };
    }
}
