package org.hizir.server.dispatch.admissions;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hizir.server.dispatch.advice.MissionRouter;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.HazardKind;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.forms.Forms;
import org.hizir.server.dispatch.hazards.Hazards;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.dispatch.missions.UnitStatus;
import org.hizir.server.resources.hospitals.Hospital;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Who is coming to a hospital. It names no patient: that is on the forms, whose reading is journalled. */
@Component
final class Arrivals {
    /** {@code etaSeconds} is null until the patient is aboard and after they have arrived. */
    record Incoming(
            long mission,
            String protocolNumber,
            String unit,
            UnitStatus status,
            @Nullable Long etaSeconds,
            Priority priority,
            Reason reason,
            boolean forensic,
            List<Warning> hazards,
            List<PreAlerts.PreAlert> preAlerts,
            List<Long> forms) {}

    record Warning(HazardKind kind, @Nullable String note) {}

    private final Missions missions;
    private final Cases cases;
    private final Hazards hazards;
    private final PreAlerts preAlerts;
    private final Forms forms;
    private final MissionRouter router;

    Arrivals(Missions missions, Cases cases, Hazards hazards, PreAlerts preAlerts, Forms forms, MissionRouter router) {
        this.missions = missions;
        this.cases = cases;
        this.hazards = hazards;
        this.preAlerts = preAlerts;
        this.forms = forms;
        this.router = router;
    }

    /** Those carried here, and those still at the scene whose last pre-alert came here. The soonest first. */
    List<Incoming> listFor(Hospital hospital) {
        List<Mission> open = missions.listOpen().stream()
                .filter(mission -> mission.status().isOnCase())
                .toList();
        Map<Long, List<PreAlerts.PreAlert>> alerts = preAlerts
                .listOf(open.stream().map(Mission::id).toList())
                .stream()
                .collect(groupingBy(PreAlerts.PreAlert::mission));
        List<Incoming> coming = new ArrayList<>();
        for (Mission mission : open) {
            List<PreAlerts.PreAlert> own = alerts.getOrDefault(mission.id(), List.of());
            String goal = mission.status().hasPatientAboard() || own.isEmpty()
                    ? mission.hospital()
                    : own.get(own.size() - 1).hospital();
            if (hospital.id().equals(goal)) {
                coming.add(describe(
                        mission,
                        hospital,
                        own.stream()
                                .filter(alert -> alert.hospital().equals(goal))
                                .toList()));
            }
        }
        coming.sort(Comparator.comparing((Incoming incoming) -> incoming.status() != UnitStatus.atHospital)
                .thenComparing(Incoming::etaSeconds, Comparator.nullsLast(Comparator.naturalOrder())));
        return coming;
    }

    private Incoming describe(Mission mission, Hospital hospital, List<PreAlerts.PreAlert> alerts) {
        CaseDetails details = cases.get(mission.caseId()).details();
        return new Incoming(
                mission.id(),
                mission.protocolNumber(),
                mission.unit(),
                mission.status(),
                mission.status() == UnitStatus.transporting
                        ? router.getSeconds(router.originOf(mission), hospital.point())
                        : null,
                details.priority(),
                details.reason(),
                details.forensic(),
                hazards.listOf(mission.caseId()).stream()
                        .map(hazard -> new Warning(hazard.kind(), hazard.note()))
                        .toList(),
                alerts,
                mission.hospital() == null ? List.of() : forms.listIdsOf(mission.id()));
    }
}
