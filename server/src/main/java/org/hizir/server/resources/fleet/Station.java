package org.hizir.server.resources.fleet;

import org.hizir.base.Point;
import org.hizir.server.core.api.Field;

public record Station(String id, String name, double lat, double lon) {
    public Station {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        Field.place(lat, lon);
    }

    public Point point() {
        return new Point(lat, lon);
    }
}
