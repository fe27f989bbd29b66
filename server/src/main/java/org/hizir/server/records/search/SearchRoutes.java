package org.hizir.server.records.search;

import io.swagger.v3.oas.annotations.Operation;
import org.hizir.server.core.api.Page;
import org.hizir.server.core.api.Paging;
import org.hizir.server.core.roles.Permission;
import org.hizir.server.core.roles.Requires;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class SearchRoutes {
    private final CaseSearch search;

    SearchRoutes(CaseSearch search) {
        this.search = search;
    }

    @GetMapping("/api/v1/search")
    @Requires(Permission.patientRecords)
    @Operation(summary = "Cases and patients, newest first. What it shows is journalled")
    Page<SearchHit> searchCases(@ParameterObject SearchTerms terms, @ParameterObject Paging paging) {
        return search.search(terms, paging);
    }
}
