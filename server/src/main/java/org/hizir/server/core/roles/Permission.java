package org.hizir.server.core.roles;

import static org.hizir.server.core.roles.Role.agency;
import static org.hizir.server.core.roles.Role.callTaker;
import static org.hizir.server.core.roles.Role.clerk;
import static org.hizir.server.core.roles.Role.crew;
import static org.hizir.server.core.roles.Role.hospital;
import static org.hizir.server.core.roles.Role.monitor;
import static org.hizir.server.core.roles.Role.municipality;
import static org.hizir.server.core.roles.Role.physician;
import static org.hizir.server.core.roles.Role.planner;
import static org.hizir.server.core.roles.Role.radio;
import static org.hizir.server.core.roles.Role.reader;
import static org.hizir.server.core.roles.Role.supervisor;

import java.util.Set;

/** Who may do what: the whole table. An administrator may do everything. */
public enum Permission {
    ownAccount(
            monitor,
            reader,
            supervisor,
            physician,
            callTaker,
            clerk,
            crew,
            hospital,
            planner,
            agency,
            municipality,
            radio),
    viewMap(supervisor, physician, callTaker, clerk, crew, hospital, planner, agency, municipality),
    /** Closures and other marks on roads, and the centre's own place names. */
    markMap(supervisor, physician, callTaker),
    editSpeeds(supervisor),
    /** Marking roads, and changing only the marks of one's own. */
    ownMarks(municipality),
    viewHospitals(supervisor, physician, callTaker, clerk, crew, hospital, planner),
    viewFleet(supervisor, physician, callTaker, clerk, planner),
    editFleet(supervisor),
    setDuty(supervisor, physician, clerk),
    viewCases(supervisor, physician, callTaker, clerk),
    editCases(supervisor, physician, callTaker),
    /** Opening a case, and nothing more. */
    reportCases(crew, agency),
    takeCalls(supervisor, physician, callTaker, clerk),
    blockCallers(supervisor, physician, callTaker),
    blockForLong(),
    /** For the gateway that receives handsets' locations. */
    reportLocations(agency),
    exportHoaxes(supervisor),
    exportEvidence(supervisor),
    dispatch(supervisor, physician),
    dispatchTransfers(supervisor, physician, clerk),
    dispatchUrgent(supervisor, physician, callTaker),
    enterSteps(supervisor, physician, callTaker, clerk),
    /** Seeing the missions of the account's own unit, with their cases, and entering their steps. */
    ownMissions(crew),
    /** The account's own hospital: its beds, and the patients who are brought to it. */
    ownHospital(hospital),
    updateBeds(supervisor, physician, clerk),
    /** Case forms, and the search of cases and patients. */
    patientRecords(supervisor, physician, clerk),
    enterPaper(supervisor, physician, clerk),
    editRosters(supervisor, clerk),
    viewReports(supervisor, physician, clerk, planner),
    /** Passing on what was heard on the air, and fetching what is to be sent. */
    relayRadio(radio),
    /** Giving a panel or a vehicle its credentials for the broker. */
    manageDevices(supervisor),
    viewIncidents(supervisor, physician, callTaker, clerk),
    commandIncidents(supervisor, physician),
    /** Assessing casualties, and reading the record of one by its tag. */
    triage(supervisor, physician, clerk, crew, hospital),
    /** Choosing a class against the signs, and confirming a death. */
    overrideTriage(supervisor, physician, crew, hospital),
    readTags(supervisor, physician, clerk, crew, hospital, reader),
    /** Searching casualties by name, and an incident's report, which names them. */
    answerEnquiries(supervisor, physician, clerk),
    plan(supervisor, planner),
    viewPlans(supervisor, physician, planner),
    editPolicy(supervisor),
    managePartners(),
    manageUsers(),
    /** Retention, and the export and erasure of one person's data. */
    managePrivacy(),
    viewStatus(supervisor, monitor),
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
