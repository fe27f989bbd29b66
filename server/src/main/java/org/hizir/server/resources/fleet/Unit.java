package org.hizir.server.resources.fleet;

import java.time.Instant;
import org.hizir.server.core.platform.ResultRow;
import org.jspecify.annotations.Nullable;

/** A vehicle with its crew. */
public record Unit(UnitDetails details, Duty duty, @Nullable String dutyReason, Instant dutySince) {
    static Unit read(ResultRow row) {
        var details = new UnitDetails(
                row.text("id"),
                row.text("name"),
                row.text("station"),
                row.constant("kind", UnitKind.class),
                row.flag("physician"));
        return new Unit(
                details, row.constant("duty", Duty.class), row.textOrNull("duty_reason"), row.time("duty_since"));
    }

    public String id() {
        return details.id();
    }
}
