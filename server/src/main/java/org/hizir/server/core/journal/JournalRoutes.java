package org.hizir.server.core.journal;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.platform.Sql;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/journal")
final class JournalRoutes {
    private final Journal journal;
    private final Sql sql;

    JournalRoutes(Journal journal, Sql sql) {
        this.journal = journal;
        this.sql = sql;
    }

    @GetMapping
    @Requires(Permission.viewJournal)
    @Operation(summary = "Who did what and when, newest first; of one subject, such as case/12, if that is given")
    Page<Entry> listEntries(@RequestParam(required = false) @Nullable String subject, @ParameterObject Paging paging) {
        return paging.page(
                journal.listBefore(paging.numberOr(Long.MAX_VALUE), subject, paging.rowsToFetch()), Entry::seq);
    }

    @GetMapping("/verification")
    @Requires(Permission.viewJournal)
    @Operation(summary = "Checks the whole chain")
    Verification verifyJournal() {
        return Verification.of(sql);
    }
}
