package org.hizir.server.vehicles.panels;

import java.util.List;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.hizir.server.geography.roads.GeoJson;
import org.jspecify.annotations.Nullable;

/** A main road that a driver can choose by name. Its line, in driving order, is what lets its panels light predictively. */
public record Corridor(String name, GeoJson.@Nullable LineString geometry) {
    public Corridor {
        name = requireName("name", name);
        if (geometry != null) {
            geometry = GeoJson.LineString.of(geometry.toPoints("geometry"));
        }
    }

    static String requireName(String field, @Nullable String name) {
        String id = Field.id(field, name);
        if (!id.matches("[^\\s,]+")) {
            throw new InvalidField(
                    field,
                    "cannot hold a space or a comma, which part the names in a panel's list. Write D-100, not D 100");
        }
        return id;
    }

    List<Point> line() {
        return geometry == null ? List.of() : geometry.listPoints();
    }
}
