package org.hizir.server.dispatch.hazards;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.hizir.server.dispatch.cases.HazardKind;
import org.jspecify.annotations.Nullable;

/** A danger to the crew: of one {@code case}, or of an address and so of every case within about 50 m of it. */
public record Hazard(
        long id,
        HazardKind kind,
        @Nullable String note,
        @JsonProperty("case") @Nullable Long caseId,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable String address,
        String addedBy,
        Instant addedAt) {}
