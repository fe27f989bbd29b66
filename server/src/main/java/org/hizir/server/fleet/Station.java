package org.hizir.server.fleet;

import org.hizir.base.Point;
import org.hizir.server.api.Field;
import org.hizir.server.platform.Cells;

public record Station(String id, String name, double lat, double lon) {
    public Station {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        Field.place(lat, lon);
    }

    static Station read(Cells row) {
        return new Station(row.text("id"), row.text("name"), row.decimal("lat"), row.decimal("lon"));
    }

    public Point point() {
        return new Point(lat, lon);
    }
}
