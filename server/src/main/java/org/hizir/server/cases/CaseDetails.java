package org.hizir.server.cases;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hizir.base.Point;
import org.hizir.server.api.Field;
import org.jspecify.annotations.Nullable;

/** What the caller reported. All but the reason and the priority may be unknown, and all of it can be corrected. */
public record CaseDetails(
        Reason reason,
        Priority priority,
        @Nullable String phone,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable String address,
        @Nullable String note) {
    private static final int PHONE_LENGTH = 60;
    private static final int ADDRESS_LENGTH = 1000;
    private static final Set<Reason> URGENT_REASONS = EnumSet.of(Reason.trafficAccident, Reason.fire, Reason.disaster);

    public CaseDetails {
        Field.required("reason", reason);
        Field.required("priority", priority);
        phone = Field.optionalText("phone", phone, PHONE_LENGTH);
        if (lat != null || lon != null) {
            Field.place(lat, lon);
        }
        address = Field.optionalText("address", address, ADDRESS_LENGTH);
        note = Field.optionalText("note", note, Field.NOTE_LENGTH);
    }

    public Optional<Point> findPlace() {
        return lat == null || lon == null ? Optional.empty() : Optional.of(new Point(lat, lon));
    }

    /** Whether a call taker may send a unit without waiting for a physician. */
    @JsonProperty("urgent")
    public boolean isUrgent() {
        return priority == Priority.red || URGENT_REASONS.contains(reason);
    }
}
