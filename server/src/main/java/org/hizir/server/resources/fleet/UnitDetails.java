package org.hizir.server.resources.fleet;

import org.hizir.server.core.api.Field;

/** What the register says of a unit. {@code physician} is whether one is aboard. */
public record UnitDetails(String id, String name, String station, UnitKind kind, boolean physician) {
    public UnitDetails {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        station = Field.id("station", station);
    }
}
