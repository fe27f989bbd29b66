package org.hizir.server.dispatch.forms;

import java.util.Optional;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.calls.Call;
import org.hizir.server.dispatch.calls.Calls;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.missions.Mission;
import org.hizir.server.dispatch.missions.Missions;
import org.hizir.server.resources.hospitals.Hospitals;
import org.hizir.server.resources.staff.Roster;
import org.springframework.stereotype.Component;

/** Shows a form to someone who may see it, and journals that it did. */
@Component
final class FormReader {
    private final Forms forms;
    private final Missions missions;
    private final Cases cases;
    private final Calls calls;
    private final Hospitals hospitals;
    private final Roster roster;
    private final Diagnoses diagnoses;
    private final Journal journal;

    FormReader(
            Forms forms,
            Missions missions,
            Cases cases,
            Calls calls,
            Hospitals hospitals,
            Roster roster,
            Diagnoses diagnoses,
            Journal journal) {
        this.forms = forms;
        this.missions = missions;
        this.cases = cases;
        this.calls = calls;
        this.hospitals = hospitals;
        this.roster = roster;
        this.diagnoses = diagnoses;
        this.journal = journal;
    }

    /** A crew may see its own patients, and a hospital those that were brought to it. */
    Mission requireAccess(Actor actor, long formId) {
        Mission mission = missions.getFor(actor, forms.get(formId).mission());
        if (actor.isOfAnotherHospital(mission.hospital())) {
            throw new Refusal(
                    ProblemCode.forbidden, "A hospital's account sees only the patients who are brought to it");
        }
        return mission;
    }

    Sheet read(Actor actor, long id) {
        Mission mission = requireAccess(actor, id);
        journal.recordReading("form", id, null);
        Form form = forms.get(id);
        Case of = cases.get(mission.caseId());
        CaseDetails details = of.details();
        Optional<Call> call = calls.listOf(of.id()).stream().findFirst();
        return new Sheet(
                form,
                details.reason(),
                details.priority(),
                details.forensic(),
                of.paper(),
                details.address(),
                of.id(),
                mission.protocolNumber(),
                mission.unit(),
                mission.hospital() == null
                        ? null
                        : hospitals.get(mission.hospital()).name(),
                call.map(Call::arrivedAt).orElse(null),
                call.map(Call::answeredAt).orElse(null),
                of.openedAt(),
                of.receivedAt(),
                mission.times(),
                roster.listAboard(mission.unit(), mission.times().assigned()),
                diagnoses.describe(form.content().diagnoses()),
                forms.listCorrections(id));
    }
}
