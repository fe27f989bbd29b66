package org.hizir.server.dispatch.forms;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.hizir.server.dispatch.cases.Priority;
import org.hizir.server.dispatch.cases.Reason;
import org.hizir.server.dispatch.missions.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A form with all that its printed page shows.
 *
 * @param callArrivedAt when the first call reached the exchange, if the case came by one
 * @param diagnoses the content's codes with their names
 * @param crew who was rostered in the vehicle
 */
record Sheet(
        @JsonUnwrapped Form form,
        Reason reason,
        Priority priority,
        boolean forensic,
        boolean paper,
        @Nullable String address,
        @JsonProperty("case") long caseId,
        String protocolNumber,
        String unit,
        @Nullable String hospital,
        @Nullable Instant callArrivedAt,
        @Nullable Instant callAnsweredAt,
        Instant caseOpenedAt,
        Instant caseRecordedAt,
        Timeline times,
        List<String> crew,
        List<Diagnosis> diagnoses,
        List<Forms.Correction> corrections) {}
