package org.hizir.server.records.search;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.hizir.server.dispatch.cases.Closure;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.forms.Outcome;
import org.jspecify.annotations.Nullable;

/** One patient's form with its case, or a case that has no form. */
record SearchHit(
        @JsonProperty("case") long caseId,
        Instant openedAt,
        Reason reason,
        Priority priority,
        @Nullable Closure closure,
        @Nullable String phone,
        @Nullable String address,
        @Nullable String street,
        @Nullable String neighbourhood,
        @Nullable String district,
        @Nullable Long form,
        @Nullable String protocolNumber,
        @Nullable String unit,
        @Nullable String name,
        @Nullable Integer age,
        List<String> diagnoses,
        @Nullable Outcome outcome) {
    /** Its id in {@code case_entries}. */
    long entry() {
        return form == null ? -caseId : form;
    }
}
