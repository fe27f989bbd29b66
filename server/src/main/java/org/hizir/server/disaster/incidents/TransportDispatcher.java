package org.hizir.server.disaster.incidents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.planning.triage.Triage;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.CaseStatus;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Closure;
import org.hizir.server.dispatch.cases.Destination;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.missions.Dispatcher;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.resources.hospitals.HospitalState;
import org.springframework.stereotype.Component;

/** Turns an accepted move into an ordinary case and mission. What the plan showed may be out of date, so all is checked again. */
@Component
final class TransportDispatcher {
    private final Sql sql;
    private final Journal journal;
    private final Incidents incidents;
    private final Casualties casualties;
    private final BedReservations reservations;
    private final Cases cases;
    private final Dispatcher dispatcher;

    TransportDispatcher(
            Sql sql,
            Journal journal,
            Incidents incidents,
            Casualties casualties,
            BedReservations reservations,
            Cases cases,
            Dispatcher dispatcher) {
        this.sql = sql;
        this.journal = journal;
        this.incidents = incidents;
        this.casualties = casualties;
        this.reservations = reservations;
        this.cases = cases;
        this.dispatcher = dispatcher;
    }

    Mission accept(Actor actor, long incidentId, String tag, String unit, String hospital) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Incident incident = incidents.get(incidentId).requireOpen();
            Casualty casualty = casualties.get(incidentId, tag);
            if (!casualty.isAliveAtScene() || reservations.getFetchingUnits().containsKey(casualty.caseId())) {
                throw new Refusal(ProblemCode.notWaiting, tag + " is not waiting for an ambulance", Map.of("tag", tag));
            }
            requireBed(casualty, hospital);
            // A mission that was cancelled has left its case in the queue.
            if (casualty.caseId() != null && cases.get(casualty.caseId()).status() == CaseStatus.waiting) {
                cases.close(casualty.caseId(), Closure.duplicate, null);
            }
            long caseId = cases.open(describe(incident, casualty, hospital), null, false)
                    .id();
            sql.update("update casualties set case_id = ? where id = ?", caseId, casualty.id());
            journal.record("casualty", casualty.id(), "sentFor", new TreeMap<>(Map.of("case", caseId, "unit", unit)));
            return dispatcher.send(actor, caseId, unit, false, null);
        });
    }

    private void requireBed(Casualty casualty, String id) {
        BedReservations.HospitalLoad hospital = reservations.listLoads().stream()
                .filter(load -> load.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidField("hospital", "'" + id + "' is not a hospital with an emergency department"));
        if (hospital.condition() == HospitalState.Condition.closed
                || (hospital.field() && casualty.triage() == Triage.T1)) {
            throw new Refusal(
                    ProblemCode.hospitalUnfit,
                    hospital.name() + " is closed, or is a field hospital and takes no T1",
                    Map.of("hospital", hospital.name()));
        }
        if (hospital.freeBeds() != null && hospital.freeBeds() <= hospital.held()) {
            throw new Refusal(
                    ProblemCode.noBed,
                    hospital.name() + " has no bed that is not promised",
                    Map.of("hospital", hospital.name()));
        }
    }

    private CaseDetails describe(Incident incident, Casualty casualty, String hospital) {
        PickupPlaces pickups = new PickupPlaces(incident, incidents.listPoints(incident.id()));
        Point place = pickups.locate(casualty);
        Priority priority = casualty.triage() == Triage.T3
                ? Priority.green
                : casualty.triage() == Triage.T2 ? Priority.yellow : Priority.red;
        return new CaseDetails(
                Reason.disaster,
                priority,
                null,
                place.lat(),
                place.lon(),
                pickups.findPoint(casualty).map(Incident.TriagePoint::name).orElse(null),
                Stream.of(casualty.tag(), casualty.triage(), incident.name())
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .collect(joining(" · ")),
                List.of(),
                false,
                new Destination(hospital, null, null, null));
    }
}
