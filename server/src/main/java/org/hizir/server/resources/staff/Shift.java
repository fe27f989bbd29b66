package org.hizir.server.resources.staff;

import java.time.Duration;
import java.time.Instant;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;

/** One person's turn in one vehicle. A person and a start identify it. */
public record Shift(String person, String unit, Instant startsAt, Instant endsAt) {
    private static final Duration LONGEST = Duration.ofDays(7);

    public Shift {
        person = Field.id("person", person);
        unit = Field.id("unit", unit);
        if (!Field.required("endsAt", endsAt).isAfter(Field.required("startsAt", startsAt))
                || endsAt.isAfter(startsAt.plus(LONGEST))) {
            throw new InvalidField("endsAt", "must be after the start, and within seven days of it");
        }
    }
}
