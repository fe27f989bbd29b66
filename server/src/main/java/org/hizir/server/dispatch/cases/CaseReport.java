package org.hizir.server.dispatch.cases;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link CaseDetails} as a request gives them, with all that is unknown left out. */
public record CaseReport(
        Reason reason,
        Priority priority,
        @Nullable String phone,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable String address,
        @Nullable String note,
        @Nullable List<Risk> risks,
        @Nullable Boolean forensic,
        @Nullable Destination destination) {
    public CaseDetails toDetails() {
        return new CaseDetails(
                reason,
                priority,
                phone,
                lat,
                lon,
                address,
                note,
                requireNonNullElse(risks, List.of()),
                Boolean.TRUE.equals(forensic),
                destination);
    }
}
