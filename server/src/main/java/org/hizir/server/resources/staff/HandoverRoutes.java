package org.hizir.server.resources.staff;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.api.ProblemCode;
import org.hizir.server.core.api.Refusal;
import org.hizir.server.core.journal.Journal;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Actor;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The change of shift: what was open, who left it, and who took it on. */
@RestController
@RequestMapping("/api/v1")
final class HandoverRoutes {
    record Handover(
            long id,
            String handedBy,
            Instant handedAt,
            @Nullable String note,
            OpenWork openWork,
            @Nullable String acceptedBy,
            @Nullable Instant acceptedAt) {}

    record HandoverNote(@Nullable String note) {}

    private final Sql sql;
    private final Journal journal;
    private final Clock clock;

    HandoverRoutes(Sql sql, Journal journal, Clock clock) {
        this.sql = sql;
        this.journal = journal;
        this.clock = clock;
    }

    @GetMapping("/open-work")
    @Requires(Permission.viewCases)
    @Operation(summary = "What is open now, as a handover would list it")
    OpenWork getOpenWork() {
        return OpenWork.read(sql, clock.instant());
    }

    @GetMapping("/handovers")
    @Requires(Permission.viewCases)
    @Operation(summary = "Handovers of the shift, newest first")
    Page<Handover> listHandovers(@ParameterObject Paging paging) {
        return paging.page(
                sql.list(
                        "select * from handovers where id < ? order by id desc limit ?",
                        Handover.class,
                        paging.numberOr(Long.MAX_VALUE),
                        paging.rowsToFetch()),
                Handover::id);
    }

    @PostMapping("/handovers")
    @Requires(Permission.viewCases)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Records what is open, with a note for the next shift")
    Handover handOverShift(@AuthenticationPrincipal Actor actor, @RequestBody HandoverNote form) {
        String note = Field.optionalText("note", form.note(), Field.NOTE_LENGTH);
        return sql.transaction(() -> {
            Handover handover = sql.get(
                    "insert into handovers (handed_by, handed_at, note, open_work) values (?, ?, ?, ?::jsonb) returning *",
                    Handover.class,
                    actor.username(),
                    clock.instant(),
                    note,
                    getOpenWork());
            journal.record("handover", handover.id(), "added", Map.of(), handover);
            return handover;
        });
    }

    @PostMapping("/handovers/{id}/acceptance")
    @Requires(Permission.viewCases)
    @ResponseStatus(HttpStatus.CREATED)
    Handover acceptShift(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return sql.transaction(() -> {
            journal.record("handover", id, "accepted", Map.of());
            return sql.find(
                            "update handovers set accepted_by = ?, accepted_at = ? where id = ? and accepted_by is null returning *",
                            Handover.class,
                            actor.username(),
                            clock.instant(),
                            id)
                    .orElseThrow(() -> new Refusal(
                            ProblemCode.alreadySettled, "There is no handover " + id + " that waits to be accepted"));
        });
    }
}
