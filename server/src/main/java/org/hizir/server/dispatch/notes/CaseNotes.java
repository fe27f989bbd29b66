package org.hizir.server.dispatch.notes;

import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.dispatch.cases.Case;
import org.hizir.server.dispatch.cases.CaseDetails;
import org.hizir.server.dispatch.cases.CaseMerged;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** What is said about a case after its first report. Notes are only ever added, so no two people can collide. */
@Component
final class CaseNotes {
    enum NoteKind {
        note,
        adviceToCaller,
        adviceToCrew,
        /** What a duplicate said, which was merged into this case. */
        merged
    }

    record CaseNote(long id, NoteKind kind, String text, String author, Instant time) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    CaseNotes(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    List<CaseNote> listOf(long caseId) {
        return sql.list("select * from case_notes where case_id = ? order by time, id", CaseNote.class, caseId);
    }

    CaseNote add(long caseId, NoteKind kind, String text) {
        return sql.transaction(() -> {
            journal.record("case", caseId, "noted", Map.of("kind", kind), Map.of("text", text));
            return sql.get(
                    "insert into case_notes (case_id, kind, text, author, time) values (?, ?, ?, ?, ?) returning *",
                    CaseNote.class,
                    caseId,
                    kind,
                    text,
                    Actor.currentUsername(),
                    clock.instant());
        });
    }

    @EventListener
    void follow(CaseMerged merged) {
        Case duplicate = merged.duplicate();
        CaseDetails said = duplicate.details();
        sql.update("update case_notes set case_id = ? where case_id = ?", merged.into(), duplicate.id());
        add(
                merged.into(),
                NoteKind.merged,
                Stream.of("#" + duplicate.id(), said.phone(), said.address(), said.note())
                        .filter(Objects::nonNull)
                        .collect(joining(" · ")));
    }
}
