package org.hizir.server.dispatch.forms;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.api.Edit;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.RecordShape;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.CaseCorrected;
import org.hizir.server.dispatch.cases.Cases;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.missions.MissionAdded;
import org.hizir.server.dispatch.missions.Missions;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

@Component
public final class Forms {
    /** {@code was} is the value that was replaced. */
    record Correction(
            String field,

            @JsonRawValue @Schema(implementation = Object.class)
            String was,

            String correctedBy,
            Instant time) {}

    /** A form in a list, with nothing of its patient. */
    record FormEntry(
            long id,
            long mission,
            @JsonProperty("case") long caseId,
            String protocolNumber,
            String unit,
            Instant assignedAt,
            boolean missionOver,
            Reason reason,
            boolean forensic,
            @Nullable Outcome outcome,
            @Nullable Instant closedAt) {}

    private final Sql sql;
    private final Journal journal;
    private final Missions missions;
    private final Cases cases;
    private final Clock clock;

    Forms(Sql sql, Journal journal, Missions missions, Cases cases, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.missions = missions;
        this.cases = cases;
        this.clock = clock;
    }

    Form get(long id) {
        return sql.find("select * from forms where id = ?", Form.class, id)
                .orElseThrow(() -> Refusal.notFound("form", id));
    }

    public List<Long> listIdsOf(long mission) {
        return sql.list("select id from forms where mission = ? order by id", row -> row.whole("id"), mission);
    }

    /** A case's forms, or else all that are open. Oldest first. */
    List<FormEntry> list(@Nullable Long caseId, @Nullable String unit, long afterId, int limit) {
        return sql.list("""
                select forms.id, mission, case_id, protocol_year || '/' || protocol_serial as protocol_number, unit, assigned_at,
                  ended_at is not null as mission_over, reason, forensic, content ->> 'outcome' as outcome, forms.closed_at
                from forms join missions on missions.id = mission join cases on cases.id = case_id
                where (case_id = ? or (?::bigint is null and forms.closed_at is null)) and unit = coalesce(?, unit) and forms.id > ?
                order by forms.id limit ?""", FormEntry.class, caseId, caseId, unit, afterId, limit);
    }

    List<Correction> listCorrections(long id) {
        return sql.list("select * from form_corrections where form = ? order by id", Correction.class, id);
    }

    @EventListener
    void follow(MissionAdded added) {
        insert(added.mission());
    }

    /** Adds a form to the mission, for one more patient. */
    Form add(long mission) {
        return sql.transaction(() -> record(insert(mission), "added", null));
    }

    private Form insert(long mission) {
        return sql.get(
                "insert into forms (mission, opened_at) values (?, ?) returning *",
                Form.class,
                mission,
                clock.instant());
    }

    /** A closed form can be corrected too, but not into one that could not have been closed. */
    Form edit(long id, Edit<FormContent> edit) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Form old = get(id);
            FormContent content = edit.applyTo(old.content(), FormContent.class);
            if (content.equals(old.content())) {
                return old;
            }
            keepReplacedValues(old, content);
            Form edited =
                    sql.get("update forms set content = ?::jsonb where id = ? returning *", Form.class, content, id);
            if (edited.closedAt() != null) {
                requireComplete(edited);
            }
            return record(edited, "updated", content);
        });
    }

    private void keepReplacedValues(Form old, FormContent content) {
        for (RecordShape.Part part : RecordShape.listParts(FormContent.class)) {
            Object was = part.of(old.content());
            Object now = part.of(content);
            boolean onlyAddedTo =
                    was instanceof List<?> before && now instanceof List<?> after && after.containsAll(before);
            if (was != null && !was.equals(now) && !onlyAddedTo) {
                sql.update(
                        "insert into form_corrections (form, field, was, corrected_by, time) values (?, ?, ?, ?, ?)",
                        old.id(),
                        part.component().getName(),
                        JsonMapper.shared().writeValueAsString(was),
                        Actor.currentUsername(),
                        clock.instant());
            }
        }
    }

    Form close(long id) {
        return sql.transaction(Sql.Lock.dispatch, () -> {
            Form form = get(id);
            requireComplete(form);
            return form.closedAt() != null
                    ? form
                    : record(
                            sql.get(
                                    "update forms set closed_at = ?, closed_by = ? where id = ? returning *",
                                    Form.class,
                                    clock.instant(),
                                    Actor.currentUsername(),
                                    id),
                            "closed",
                            null);
        });
    }

    private void requireComplete(Form form) {
        if (form.content().outcome() == null) {
            throw new Refusal(ProblemCode.outcomeNeeded, "A form needs its outcome to be closed");
        }
        if (form.content().policeReportedAt() == null
                && cases.get(missions.get(form.mission()).caseId()).details().forensic()) {
            throw new Refusal(
                    ProblemCode.policeReportNeeded,
                    "This is a forensic case. Its form stays open until the report to the police is recorded");
        }
    }

    /** A case may turn out to be forensic after its forms were closed. */
    @EventListener
    void follow(CaseCorrected event) {
        if (event.corrected().details().forensic()) {
            sql.list("""
                            update forms set closed_at = null, closed_by = null from missions where missions.id = mission
                              and case_id = ? and closed_at is not null and content ->> 'policeReportedAt' is null returning forms.*""", Form.class, event.corrected().id()).forEach(form -> record(form, "reopened", null));
        }
    }

    private Form record(Form form, String verb, @Nullable FormContent content) {
        journal.record("form", form.id(), verb, Map.of("mission", form.mission()), content);
        return form;
    }
}
