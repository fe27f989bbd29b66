package org.hizir.server.resources.hospitals;

import java.util.List;
import java.util.stream.Stream;
import org.hizir.base.Point;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;

/**
 * A place to carry a patient to.
 *
 * @param beds the total, if it is known
 * @param emergency whether it has an emergency department
 */
public record Hospital(
        String id,
        String name,
        double lat,
        double lon,
        @Nullable Integer beds,
        boolean emergency,
        List<String> specialties,
        List<String> equipment) {
    public Hospital {
        id = Field.id("id", id);
        name = Field.text("name", name, Field.NAME_LENGTH);
        Field.place(lat, lon);
        if (beds != null && beds < 0) {
            throw new InvalidField("beds", "must be zero or more");
        }
        specialties = names("specialties", specialties);
        equipment = names("equipment", equipment);
    }

    public Point point() {
        return new Point(lat, lon);
    }

    private static List<String> names(String field, List<String> typed) {
        return typed.stream()
                .flatMap(name -> Stream.ofNullable(Field.optionalText(field, name, Field.NAME_LENGTH)))
                .distinct()
                .toList();
    }
}
