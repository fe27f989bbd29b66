package org.hizir.server.roles;

import static org.hizir.server.roles.Role.callTaker;
import static org.hizir.server.roles.Role.clerk;
import static org.hizir.server.roles.Role.crew;
import static org.hizir.server.roles.Role.hospital;
import static org.hizir.server.roles.Role.physician;
import static org.hizir.server.roles.Role.planner;
import static org.hizir.server.roles.Role.supervisor;

import java.util.Set;

/** Who may do what: the whole table. An administrator may do everything. */
public enum Permission {
    ownAccount(supervisor, physician, callTaker, clerk, crew, hospital, planner),
    viewMap(supervisor, physician, callTaker, clerk, crew, hospital, planner),
    /** Closures and other marks on roads, and the centre's own place names. */
    markMap(supervisor, physician, callTaker),
    editSpeeds(supervisor),
    viewHospitals(supervisor, physician, callTaker, clerk, crew, hospital, planner),
    viewFleet(supervisor, physician, callTaker, clerk, planner),
    editFleet(supervisor),
    setDuty(supervisor, physician, clerk),
    viewCases(supervisor, physician, callTaker, clerk),
    editCases(supervisor, physician, callTaker),
    dispatch(supervisor, physician),
    dispatchUrgent(supervisor, physician, callTaker),
    enterSteps(supervisor, physician, callTaker, clerk),
    /** Seeing the missions of the account's own unit, with their cases, and entering their steps. */
    ownMissions(crew),
    manageUsers(),
    viewJournal(supervisor);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Role> roles;

    Permission(Role... roles) {
        this.roles = Set.of(roles);
    }

    public boolean isHeldBy(Role role) {
        return role == Role.admin || roles.contains(role);
    }
}
