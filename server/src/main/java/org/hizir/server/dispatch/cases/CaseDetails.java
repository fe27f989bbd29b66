package org.hizir.server.dispatch.cases;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.FreeText;
import org.jspecify.annotations.Nullable;

/**
 * What the caller reported. All but the reason and the priority may be unknown, and all of it can be corrected.
 *
 * @param forensic whether a crime may be involved, which must be reported to the police
 */
@JsonIgnoreProperties(value = "urgent", allowGetters = true)
public record CaseDetails(
        Reason reason,
        Priority priority,
        @FreeText @Nullable String phone,
        @Nullable Double lat,
        @Nullable Double lon,
        @FreeText @Nullable String address,
        @FreeText @Nullable String note,
        List<Risk> risks,
        boolean forensic,
        @Nullable Destination destination) {
    private static final Set<Reason> URGENT_REASONS = EnumSet.of(Reason.trafficAccident, Reason.fire, Reason.disaster);

    public CaseDetails {
        Field.required("reason", reason);
        Field.required("priority", priority);
        phone = Field.optionalText("phone", phone, Field.NAME_LENGTH);
        Field.optionalPlace(lat, lon);
        address = Field.optionalText("address", address, Field.ADDRESS_LENGTH);
        note = Field.optionalText("note", note, Field.NOTE_LENGTH);
        risks = Field.optionalList("risks", risks).stream().distinct().sorted().toList();
    }

    public Optional<Point> findPlace() {
        return lat == null || lon == null ? Optional.empty() : Optional.of(new Point(lat, lon));
    }

    /** Whether a call taker may send a unit without waiting for a physician. */
    @JsonProperty("urgent")
    @Schema(accessMode = Schema.AccessMode.READ_ONLY)
    public boolean isUrgent() {
        return priority == Priority.red || URGENT_REASONS.contains(reason);
    }

    /** These details, with the worse priority, the warnings, and whatever else only a duplicate knew. */
    CaseDetails absorb(CaseDetails other) {
        CaseDetails placed = lat == null ? other : this;
        return new CaseDetails(
                reason,
                other.priority.isWorseThan(priority) ? other.priority : priority,
                phone == null ? other.phone : phone,
                placed.lat,
                placed.lon,
                address == null ? other.address : address,
                note,
                Stream.concat(risks.stream(), other.risks.stream()).toList(),
                forensic || other.forensic,
                destination == null ? other.destination : destination);
    }
}
